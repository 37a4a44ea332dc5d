// Names, values and attributes as `.few` text.
#pragma once

#include <string>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines::few {

using Attributes = std::vector<std::string>;

std::string quoted(std::string_view text);
/// In quotes only if it must be.
std::string word(std::string_view text);
std::string written(const Text& text);
std::string written(const Color& color);
std::string written(const Field& field);
std::string written(Tips tips);
std::string written(const SketchPosition& position);
/// With a space before it, or empty.
std::string bracketed(const Attributes& attributes);

Attributes attributes_of(const Field& field);
Attributes attributes_of(const Appearance& look, const Figure& figure);
Attributes attributes_of(const WishLook& look, Wish::Kind kind);
void add_flow_and_title(const Group& group, Attributes& attributes);
void add_place(const std::optional<SketchPosition>& at, Point extent, Attributes& attributes);
void add_route(const GivenRoute& route, Attributes& attributes);

}  // namespace fewlines::few
