#include "figure/color.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "base/id.hpp"
#include "base/text.hpp"

namespace fewlines {
namespace {

const std::map<std::string_view, unsigned> base_colors{
    {"black", 0x000000}, {"blue", 0x0000FF},   {"brown", 0xBF8040}, {"cyan", 0x00AEEF},      {"darkgray", 0x404040},
    {"gray", 0x808080},  {"green", 0x00FF00},  {"lime", 0xBFFF00},  {"lightgray", 0xBFBFBF}, {"magenta", 0xEC008C},
    {"olive", 0x808000}, {"orange", 0xFF8000}, {"pink", 0xFFBFBF},  {"purple", 0xBF0040},    {"red", 0xFF0000},
    {"teal", 0x008080},  {"violet", 0x800080}, {"white", 0xFFFFFF}, {"yellow", 0xFFF200}};

std::optional<Color> single_color(std::string_view text) {
  if (text.size() == 7 && text[0] == '#') {
    unsigned code = 0;
    const char* end = text.data() + text.size();
    if (std::from_chars(text.data() + 1, end, code, 16).ptr == end) return rgb(code);
  }
  const auto found = base_colors.find(lower_case(text));
  return found == base_colors.end() ? std::nullopt : std::optional(rgb(found->second));
}

}  // namespace

Color mixed(const Color& first, int percent, const Color& second) {
  const auto channel = [&](int a, int b) { return (a * percent + b * (100 - percent) + 50) / 100; };
  return {channel(first.red, second.red), channel(first.green, second.green), channel(first.blue, second.blue)};
}

bool is_dark(const Color& color) {
  return color.tex_name.empty() && 299 * color.red + 587 * color.green + 114 * color.blue < 100'000;
}

std::string hex_code(const Color& color) {
  return fmt::format("{:02X}{:02X}{:02X}", color.red, color.green, color.blue);
}

std::optional<Color> parse_color(std::string_view text) {
  const std::vector<std::string_view> parts = split(trimmed(text), '!');
  std::optional<Color> color = single_color(parts[0]);
  for (int i = 1; color && i < size_of(parts); i += 2) {
    const auto percent = parse_number(parts[i]);
    const auto other = i + 1 < size_of(parts) ? single_color(parts[i + 1]) : rgb(0xFFFFFF);
    if (!percent || *percent < 0 || *percent > 100 || !other) return std::nullopt;
    color = mixed(*color, static_cast<int>(*percent), *other);
  }
  return color;
}

std::optional<Color> parse_tex_color(std::string_view text) {
  if (auto known = parse_color(text)) return known;
  text = trimmed(text);
  const auto allowed = [](char c) { return is_alphanumeric(c) || c == '!' || c == '.' || c == '-' || c == ' '; };
  if (text.empty() || !std::ranges::all_of(text, allowed)) return std::nullopt;
  return Color{96, 96, 96, std::string(text)};
}

std::string color_hint(std::string_view text) {
  std::vector<std::string_view> names;
  names.reserve(base_colors.size());
  for (const auto& entry : base_colors) names.push_back(entry.first);
  if (nearest(text, names)) return suggestion(text, names);
  return "write red, blue!40, \"#0072B2\", or {name} for a colour that your document defines";
}

}  // namespace fewlines
