// Colours as other programs write them.
#pragma once

#include <optional>
#include <string_view>

#include "figure/color.hpp"

namespace fewlines {

/// Reads #rgb, #rrggbb and #rrggbbaa; hue, saturation and value from 0 to 1; and the names that Graphviz knows, alone
/// or as /scheme/name. A colour that is partly transparent is taken as it shows on white.
std::optional<Color> foreign_color(std::string_view text, std::string_view scheme = {});
/// From three numbers of 0 to 255. One outside that range is clamped, and what is no number counts as 0.
Color color_of_channels(std::string_view red, std::string_view green, std::string_view blue);

bool is_transparent(std::string_view text);
/// Black is every program's default. Taken as a choice, it would hide the colours of the covering lines.
std::optional<Color> unless_black(const std::optional<Color>& color);

}  // namespace fewlines
