#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fewlines {

struct Color {
  int red = 0;  ///< 0 to 255
  int green = 0;
  int blue = 0;
  std::string tex_name = {};  ///< a colour that only the author's document knows; the channels then stand in for it

  bool operator==(const Color&) const = default;
};

inline Color rgb(unsigned code) {
  return {static_cast<int>(code >> 16U & 255U), static_cast<int>(code >> 8U & 255U), static_cast<int>(code & 255U)};
}

/// `percent` of the first colour and the rest of the second.
Color mixed(const Color& first, int percent, const Color& second);
/// Whether black text would be hard to read on it.
bool is_dark(const Color& color);
/// Six hexadecimal digits.
std::string hex_code(const Color& color);

/// Reads "#rrggbb", a base colour of xcolor, or a mixture of those such as red!30 or red!50!black.
std::optional<Color> parse_color(std::string_view text);
/// As `parse_color`, but any other well-formed name is left for TeX to look up.
std::optional<Color> parse_tex_color(std::string_view text);
std::string color_hint(std::string_view text);

}  // namespace fewlines
