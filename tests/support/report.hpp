#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "base/geometry.hpp"
#include "base/spots.hpp"

namespace fewlines::testing {

/// The first figure of a text in any format, as the JSON report has it with its page. Throws if the text is refused.
struct PageReport {
  explicit PageReport(const std::string& text, const std::string& options = "");

  Point at(const std::string& vertex) const;
  /// Of a vertex on the page.
  std::array<double, 2> centre(const std::string& vertex) const;
  Rect room(const std::string& vertex) const;
  Rect frame(int group) const;
  Rect label(const std::string& text) const;
  Spot size() const { return {figure["page"]["width"], figure["page"]["height"]}; }
  int count(const std::string& name) const { return figure["stats"][name]; }
  /// The texts of the labels, with | between them.
  std::string labels() const;

  std::string messages;
  nlohmann::json figure;
};

/// What `--format few` writes, with `--freeze` if asked. Throws likewise.
std::string as_few(const std::string& text, bool freeze, const std::string& options = "");

}  // namespace fewlines::testing
