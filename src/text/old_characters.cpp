#include "text/old_characters.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "base/unicode.hpp"
#include "tex/characters.hpp"
#include "text/typeset.hpp"

namespace fewlines {
namespace {

// The tables hold what TeX reports for Computer Modern at 10pt, rounded up.
// clang-format off

/// From the space to the tilde: the larger of roman and sans serif, in the encodings OT1 and T1.
constexpr std::array<OldSize, 95> text_sizes{{
    {34, 0, 0}, {32, 70, 0}, {53, 62, 0}, {84, 70, 20}, {50, 75, 6}, {84, 75, 6}, {78, 70, 0}, {28, 73, 0},
    {39, 75, 25}, {39, 75, 25}, {50, 75, 0}, {78, 59, 9}, {28, 11, 20}, {34, 45, 0}, {28, 11, 0}, {50, 75, 25},
    {50, 66, 0}, {50, 66, 0}, {50, 66, 0}, {50, 66, 0}, {50, 66, 0}, {50, 66, 0}, {50, 66, 0}, {50, 66, 0},
    {50, 66, 0}, {50, 66, 0}, {28, 45, 0}, {28, 45, 20}, {78, 54, 4}, {78, 37, 0}, {78, 54, 4}, {48, 70, 0},
    {78, 70, 0}, {75, 70, 0}, {71, 70, 0}, {73, 70, 0}, {77, 70, 0}, {69, 70, 0}, {66, 70, 0}, {79, 70, 0},
    {75, 70, 0}, {37, 70, 0}, {52, 70, 0}, {78, 70, 0}, {63, 70, 0}, {92, 70, 0}, {75, 70, 0}, {78, 70, 0},
    {69, 70, 0}, {78, 70, 20}, {74, 70, 0}, {56, 70, 0}, {73, 70, 0}, {75, 70, 0}, {75, 70, 0}, {103, 70, 0},
    {75, 70, 0}, {75, 70, 0}, {62, 70, 0}, {29, 75, 25}, {50, 75, 25}, {29, 75, 25}, {62, 70, 0}, {78, 4, 24},
    {50, 73, 0}, {50, 45, 0}, {56, 70, 0}, {45, 45, 0}, {56, 70, 0}, {45, 45, 0}, {31, 70, 0}, {50, 45, 20},
    {56, 70, 0}, {28, 68, 0}, {31, 68, 20}, {53, 70, 0}, {28, 70, 0}, {84, 45, 0}, {56, 45, 0}, {50, 45, 0},
    {56, 45, 20}, {53, 45, 20}, {40, 45, 0}, {40, 45, 0}, {39, 62, 0}, {56, 45, 0}, {53, 45, 0}, {73, 45, 0},
    {53, 45, 0}, {53, 45, 20}, {45, 45, 0}, {50, 75, 25}, {28, 75, 25}, {50, 75, 25}, {62, 68, 0},
}};

/// Likewise in mathematics, with the italic correction.
constexpr std::array<OldSize, 95> math_sizes{{
    {34, 0, 0}, {28, 70, 0}, {53, 62, 0}, {84, 70, 20}, {50, 75, 6}, {84, 75, 6}, {78, 70, 0}, {29, 76, 0},
    {39, 75, 25}, {39, 75, 25}, {50, 47, 0}, {78, 59, 9}, {28, 11, 20}, {78, 59, 9}, {28, 11, 0}, {50, 75, 25},
    {50, 65, 0}, {50, 65, 0}, {50, 65, 0}, {50, 65, 0}, {50, 65, 0}, {50, 65, 0}, {50, 65, 0}, {50, 65, 0},
    {50, 65, 0}, {50, 65, 0}, {28, 44, 0}, {28, 44, 20}, {78, 54, 4}, {78, 37, 0}, {78, 54, 4}, {48, 70, 0},
    {78, 70, 0}, {75, 69, 0}, {81, 69, 0}, {79, 69, 0}, {86, 69, 0}, {80, 69, 0}, {79, 69, 0}, {79, 69, 0},
    {92, 69, 0}, {52, 69, 0}, {66, 69, 0}, {93, 69, 0}, {69, 69, 0}, {108, 69, 0}, {92, 69, 0}, {80, 69, 0},
    {79, 69, 0}, {80, 69, 20}, {77, 69, 0}, {68, 69, 0}, {73, 69, 0}, {80, 69, 0}, {81, 69, 0}, {109, 69, 0},
    {91, 69, 0}, {81, 69, 0}, {76, 69, 0}, {28, 75, 25}, {50, 75, 25}, {28, 75, 25}, {50, 70, 0}, {36, 4, 0},
    {50, 69, 0}, {53, 44, 0}, {43, 70, 0}, {44, 44, 0}, {53, 70, 0}, {47, 44, 0}, {60, 70, 20}, {52, 44, 20},
    {58, 70, 0}, {35, 66, 0}, {47, 66, 20}, {56, 70, 0}, {32, 70, 0}, {88, 44, 0}, {61, 44, 0}, {49, 44, 0},
    {51, 44, 20}, {49, 44, 20}, {48, 44, 0}, {47, 44, 0}, {37, 62, 0}, {58, 44, 0}, {53, 44, 0}, {75, 44, 0},
    {58, 44, 0}, {53, 44, 20}, {51, 44, 0}, {50, 75, 25}, {28, 75, 25}, {50, 75, 25}, {50, 67, 0},
}};

// clang-format on

}  // namespace

/// As in the tables. The typesetter knows it, but for a few that differ in Latin Modern or with amssymb.
OldSize old_symbol_size(std::string_view command) {
  static const std::map<std::string_view, OldSize> exceptions{
      {"Delta", {84, 69, 0}},           {"Lambda", {70, 69, 0}},   {"hbar", {58, 70, 0}},  {"angle", {64, 66, 0}},
      {"Longrightarrow", {162, 37, 0}}, {"implies", {217, 37, 0}}, {"bowtie", {90, 50, 0}}};
  if (exceptions.contains(command)) return exceptions.at(command);
  const Extent extent = typeset({{{Text::Kind::math, "\\" + std::string(command)}}, 10}).extent;
  const auto hundredths = [](double length) { return static_cast<int>(std::ceil(10 * length - 0.01)); };
  return {hundredths(extent.width), hundredths(extent.height), hundredths(extent.depth)};
}

OldSize old_size(char32_t character, bool in_math) {
  const auto is_printable = [](char32_t c) { return c >= ' ' && c <= '~'; };
  const auto& sizes = in_math ? math_sizes : text_sizes;
  if (is_printable(character)) return sizes[character - ' '];
  if (!tex::command_for(character).empty()) return old_symbol_size(tex::command_for(character));
  if (tex::is_invisible(character)) return {};
  if (character == U'−') return math_sizes['-' - ' '];
  if (character == U'–') return {56, 45, 0};
  const std::string text = to_utf8(character);
  const char32_t base = characters_of(decomposed(text)).front();
  if (!is_printable(base)) return {display_width(text) > 1 || character == U'—' ? 105 : 102, 80, 22};
  const OldSize plain = sizes[base - ' '];
  return {std::max(plain.width, 50), plain.height + 28, std::max(plain.depth, 21)};
}

}  // namespace fewlines
