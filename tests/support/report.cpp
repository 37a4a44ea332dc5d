#include "support/report.hpp"

#include <stdexcept>

#include "api/fewlines.hpp"

namespace fewlines::testing {
namespace {

Result accepted(const Request& request) {
  Result result = draw(request);
  if (!result.ok) throw std::runtime_error(result.messages + request.inputs.front().content);
  return result;
}

const nlohmann::json& entry_for(const nlohmann::json& vertices, const std::string& name) {
  for (const nlohmann::json& vertex : vertices) {
    if (vertex["id"] == name) return vertex;
  }
  throw std::logic_error("no such vertex");
}

Rect rect_in(const nlohmann::json& entry) {
  const Spot low{entry["x"], entry["y"]};
  return {low, low + Spot{entry["w"], entry["h"]}};
}

}  // namespace

PageReport::PageReport(const std::string& text, const std::string& options) {
  const Result result =
      accepted({.inputs = {{.content = text}}, .format = Format::json, .overrides = options, .page = true});
  messages = result.messages;
  figure = nlohmann::json::parse(result.output)["figures"][0];
}

Point PageReport::at(const std::string& vertex) const {
  const nlohmann::json& entry = entry_for(figure["vertices"], vertex);
  return {entry["x"], entry["y"]};
}

std::array<double, 2> PageReport::centre(const std::string& vertex) const {
  return {room(vertex).center().x, room(vertex).center().y};
}

Rect PageReport::room(const std::string& vertex) const {
  return rect_in(entry_for(figure["page"]["vertices"], vertex));
}

Rect PageReport::frame(int group) const { return rect_in(figure["page"]["groups"].at(group)); }

Rect PageReport::label(const std::string& text) const {
  for (const nlohmann::json& entry : figure["page"]["labels"]) {
    if (entry["text"] == text) return rect_in(entry);
  }
  throw std::logic_error("no such label");
}

std::string PageReport::labels() const {
  std::string texts;
  for (const nlohmann::json& label : figure["page"]["labels"])
    texts += (texts.empty() ? "" : "|") + label["text"].get<std::string>();
  return texts;
}

std::string as_few(const std::string& text, bool freeze, const std::string& options) {
  return accepted({.inputs = {{.content = text}}, .format = Format::few, .overrides = options, .freeze = freeze})
      .output;
}

}  // namespace fewlines::testing
