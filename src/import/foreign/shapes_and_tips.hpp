// Shapes, lines and tips as Graphviz, yEd, Cytoscape, Gephi and Pajek name them. What has no like here is simplified
// or left out, with a warning.
#pragma once

#include "import/foreign/reading.hpp"

namespace fewlines {

std::optional<Outline> foreign_outline(std::string_view shape, Span span, Reading& reading);
/// Adds a style such as dashed or bold to those that `stroke` has. False if it is no style of lines.
bool add_foreign_stroke(std::string_view style, std::optional<Stroke>& stroke);
/// In the points or pixels of those programs, whose usual line has the width 1.
inline constexpr double least_bold_width = 2;
void add_foreign_width(std::string_view width, std::optional<Stroke>& stroke);
/// Graphviz strings up to four names together, the one at the vertex first.
Tips foreign_tip(std::string_view name, Span span, Reading& reading);

/// Sets the arrows of an edge, and whichever tips are no plain arrows.
void set_tips(Edge& edge, Tips at_source, Tips at_target);

/// The colour, if `text` is not empty. An unknown one gets a warning.
std::optional<Color> known_color(std::string_view text, Span span, Reading& reading, std::string_view scheme = {});

}  // namespace fewlines
