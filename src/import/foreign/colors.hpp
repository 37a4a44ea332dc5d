// Colours as other programs write them.
#pragma once

#include <optional>
#include <string_view>

#include "figure/color.hpp"

namespace fewlines {

/// Reads #rgb, #rrggbb and #rrggbbaa; hue, saturation and value from 0 to 1; and the names that Graphviz knows, alone
/// or as /scheme/name. A colour that is partly transparent is taken as it shows on white.
std::optional<Color> foreign_color(std::string_view text, std::string_view scheme = {});
bool is_transparent(std::string_view text);
/// Black is every program's default. Taken as a choice, it would hide the colours of the covering lines.
std::optional<Color> unless_black(const std::optional<Color>& color);

}  // namespace fewlines
