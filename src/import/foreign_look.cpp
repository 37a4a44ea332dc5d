#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.hpp"
#include "import/foreign.hpp"

namespace fewlines {
namespace {

/// The colour names of X11 and SVG. Graphviz has them in a library that takes longer to load than a figure to draw.
constexpr std::string_view named_colors =
    " aliceblue#F0F8FF antiquewhite#FAEBD7 aqua#00FFFF aquamarine#7FFFD4 azure#F0FFFF beige#F5F5DC bisque#FFE4C4 "
    "black#000000 blanchedalmond#FFEBCD blue#0000FF blueviolet#8A2BE2 brown#A52A2A burlywood#DEB887 "
    "cadetblue#5F9EA0 chartreuse#7FFF00 chocolate#D2691E coral#FF7F50 cornflowerblue#6495ED cornsilk#FFF8DC "
    "crimson#DC143C cyan#00FFFF darkblue#00008B darkcyan#008B8B darkgoldenrod#B8860B darkgray#A9A9A9 "
    "darkgreen#006400 darkkhaki#BDB76B darkmagenta#8B008B darkolivegreen#556B2F darkorange#FF8C00 darkorchid#9932CC "
    "darkred#8B0000 darksalmon#E9967A darkseagreen#8FBC8F darkslateblue#483D8B darkslategray#2F4F4F "
    "darkturquoise#00CED1 darkviolet#9400D3 deeppink#FF1493 deepskyblue#00BFFF dimgray#696969 dodgerblue#1E90FF "
    "firebrick#B22222 floralwhite#FFFAF0 forestgreen#228B22 fuchsia#FF00FF gainsboro#DCDCDC ghostwhite#F8F8FF "
    "gold#FFD700 goldenrod#DAA520 gray#BEBEBE green#00FF00 greenyellow#ADFF2F honeydew#F0FFF0 hotpink#FF69B4 "
    "indianred#CD5C5C indigo#4B0082 ivory#FFFFF0 khaki#F0E68C lavender#E6E6FA lavenderblush#FFF0F5 lawngreen#7CFC00 "
    "lemonchiffon#FFFACD lightblue#ADD8E6 lightcoral#F08080 lightcyan#E0FFFF lightgoldenrod#EEDD82 "
    "lightgoldenrodyellow#FAFAD2 lightgray#D3D3D3 lightgreen#90EE90 lightpink#FFB6C1 lightsalmon#FFA07A "
    "lightseagreen#20B2AA lightskyblue#87CEFA lightslateblue#8470FF lightslategray#778899 lightsteelblue#B0C4DE "
    "lightyellow#FFFFE0 lime#00FF00 limegreen#32CD32 linen#FAF0E6 magenta#FF00FF maroon#B03060 "
    "mediumaquamarine#66CDAA mediumblue#0000CD mediumorchid#BA55D3 mediumpurple#9370DB mediumseagreen#3CB371 "
    "mediumslateblue#7B68EE mediumspringgreen#00FA9A mediumturquoise#48D1CC mediumvioletred#C71585 "
    "midnightblue#191970 mintcream#F5FFFA mistyrose#FFE4E1 moccasin#FFE4B5 navajowhite#FFDEAD navy#000080 "
    "navyblue#000080 oldlace#FDF5E6 olive#808000 olivedrab#6B8E23 orange#FFA500 orangered#FF4500 orchid#DA70D6 "
    "palegoldenrod#EEE8AA palegreen#98FB98 paleturquoise#AFEEEE palevioletred#DB7093 papayawhip#FFEFD5 "
    "peachpuff#FFDAB9 peru#CD853F pink#FFC0CB plum#DDA0DD powderblue#B0E0E6 purple#A020F0 red#FF0000 "
    "rosybrown#BC8F8F royalblue#4169E1 saddlebrown#8B4513 salmon#FA8072 sandybrown#F4A460 seagreen#2E8B57 "
    "seashell#FFF5EE sienna#A0522D silver#C0C0C0 skyblue#87CEEB slateblue#6A5ACD slategray#708090 snow#FFFAFA "
    "springgreen#00FF7F steelblue#4682B4 tan#D2B48C teal#008080 thistle#D8BFD8 tomato#FF6347 turquoise#40E0D0 "
    "violet#EE82EE violetred#D02090 wheat#F5DEB3 white#FFFFFF whitesmoke#F5F5F5 yellow#FFFF00 yellowgreen#9ACD32 ";

Color scaled(const Color& color, double factor) {
  const auto channel = [&](int value) { return static_cast<int>(std::lround(value * factor)); };
  return {channel(color.red), channel(color.green), channel(color.blue)};
}

/// X11 numbers the greys by per cent, and has four shades of other colours, from the brightest down.
std::optional<Color> named_color(const std::string& text) {
  const std::size_t digits = text.find_last_not_of("0123456789") + 1;
  const std::string key = fmt::format(" {}#", replaced(replaced(text.substr(0, digits), "grey", "gray"), " ", ""));
  const std::size_t found = named_colors.find(key);
  if (found == std::string_view::npos) return std::nullopt;
  std::optional<Color> color = parse_color(named_colors.substr(found + key.size() - 1, 7));
  const std::optional<double> number = parse_number(text.substr(digits));
  if (!color || !number) return color;
  if (key == " gray#" && *number <= 100) return scaled(rgb(0xFFFFFF), *number / 100);
  if (*number < 1 || *number > 4) return std::nullopt;
  constexpr std::array<double, 4> brightness{255, 238, 205, 139};
  return scaled(*color,
                brightness[static_cast<int>(*number) - 1] / std::max({color->red, color->green, color->blue, 1}));
}

std::optional<Color> hsv_color(std::string_view text) {
  std::vector<double> numbers;
  const std::string spaced = replaced(text, ",", " ");
  for (const std::string_view part : split(spaced, ' ')) {
    if (part.empty()) continue;
    const std::optional<double> number = parse_number(part);
    if (!number) return std::nullopt;
    numbers.push_back(std::clamp(*number, 0.0, 1.0));
  }
  if (numbers.size() != 3) return std::nullopt;
  const auto channel = [&](int offset) {
    const double sector = std::fmod(offset + 6 * numbers[0], 6);
    const double fall = std::clamp(std::min(sector, 4 - sector), 0.0, 1.0);
    return static_cast<int>(std::lround(255 * numbers[2] * (1 - numbers[1] * fall)));
  };
  return Color{channel(5), channel(3), channel(1)};
}

bool is_among(std::string_view word, std::string_view words) {
  return std::ranges::count(split(words, ' '), lower_case(trimmed(word))) > 0;
}

}  // namespace

std::optional<Color> foreign_color(std::string_view text) {
  const std::string name = lower_case(trimmed(text));
  if (name.starts_with('#') && name.size() == 4) {
    return parse_color(std::string{'#', name[1], name[1], name[2], name[2], name[3], name[3]});
  }
  if (name.starts_with('#')) return parse_color(name.size() == 9 ? name.substr(0, 7) : name);
  return !name.empty() && is_letter(name[0]) ? named_color(name) : hsv_color(name);
}

std::optional<Outline> foreign_outline(std::string_view shape) {
  if (is_among(shape, "circle ellipse oval egg mcircle")) return Outline::circle;
  if (is_among(shape, "box rect rectangle roundrectangle square msquare record mrecord")) return Outline::box;
  if (is_among(shape, "diamond mdiamond rhomb")) return Outline::diamond;
  if (is_among(shape, "doublecircle")) return Outline::double_circle;
  if (is_among(shape, "triangle")) return Outline::triangle;
  if (is_among(shape, "cylinder")) return Outline::cylinder;
  if (is_among(shape, "parallelogram")) return Outline::parallelogram;
  if (is_among(shape, "hexagon")) return Outline::hexagon;
  if (is_among(shape, "point")) return Outline::dot;
  if (is_among(shape, "none plain plaintext underline")) return Outline::none;
  return std::nullopt;
}

std::optional<Stroke> foreign_stroke(std::string_view style) {
  if (is_among(style, "dashed dashed_dotted")) return Stroke::dashed;
  if (is_among(style, "dotted")) return Stroke::dotted;
  if (is_among(style, "bold")) return Stroke::bold;
  if (is_among(style, "invis invisible")) return Stroke::invisible;
  return std::nullopt;
}

}  // namespace fewlines
