// Names, values and [attributes], from syntax to meaning.
#pragma once

#include <string>
#include <vector>

#include "figure/builder.hpp"
#include "syntax/tree.hpp"

namespace fewlines {

/// A name or a value without its delimiters.
std::string content_of(Syntax token);

Setting read_setting(Syntax attribute);

/// Each of these applies the attributes among `parts`, ignores the other parts, and throws InputError.
void style_vertex(const std::vector<Syntax>& parts, VertexId vertex, FigureBuilder& builder);
void style_edge(const std::vector<Syntax>& parts, EdgeId edge, FigureBuilder& builder);
void style_defaults(const std::vector<Syntax>& parts, Appearance& appearance, const Figure& figure);
std::optional<Color> line_color(const std::vector<Syntax>& parts);

Arrows arrows_of(Syntax link);

}  // namespace fewlines
