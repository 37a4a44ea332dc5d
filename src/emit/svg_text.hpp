#pragma once

#include <string>
#include <string_view>

#include "paper/scene/scene.hpp"

namespace fewlines {

/// Safe between tags and in an attribute.
std::string xml_escaped(std::string_view text);

/// The text of a node, as one <text> element a line. The y axis of SVG points down, so y is negated.
std::string svg_text(const Node& node, double font_size, double baseline, std::string_view attributes);

}  // namespace fewlines
