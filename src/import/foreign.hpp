// Labels, colours and shapes as other programs write them.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "figure/builder.hpp"

namespace fewlines {

/// Replaces character references such as &amp;, &auml; and &#955;. What is not one stays as it is.
std::string without_entities(std::string_view text);
/// The text of a piece of HTML, with a line for each row or break.
std::string without_tags(std::string_view html);
/// Well-formed and composed, with no control character but line feeds.
std::string tidied(std::string_view text);
/// A plain label, held to the limits.
Text plain_label(std::string_view text, Span span, FigureBuilder& builder);

/// Reads #rgb, #rrggbb, #rrggbbaa, hue, saturation and value from 0 to 1, and the names of X11.
std::optional<Color> foreign_color(std::string_view text);
/// The nearest outline to a shape of Graphviz, yEd or GML.
std::optional<Outline> foreign_outline(std::string_view shape);
std::optional<Stroke> foreign_stroke(std::string_view style);

/// Tells what a reader leaves out or simplifies, once for each kind.
class Simplifications {
 public:
  explicit Simplifications(Warnings& warnings) : warnings_(warnings) {}

  void note(Span span, const std::string& message) {
    if (told_.insert(message).second) warnings_.push_back({span, message});
  }

 private:
  Warnings& warnings_;
  std::set<std::string> told_;
};

}  // namespace fewlines
