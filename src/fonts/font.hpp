// One of TeX's fonts at one size: the measures of its TFM file, and its outlines.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "fonts/font_data.hpp"

namespace fewlines {

/// In points.
struct Extent {
  double width = 0;
  double height = 0;
  double depth = 0;
};

/// The least extent that holds both.
constexpr Extent united(const Extent& a, const Extent& b) {
  return {std::max(a.width, b.width), std::max(a.height, b.height), std::max(a.depth, b.depth)};
}

}  // namespace fewlines

namespace fewlines::tex {

/// TeX's \fontdimen, by its numbers. From 8 on they differ between the symbols and the large symbols.
enum class Dimension {
  slant = 1,
  space = 2,
  space_shrink = 4,
  x_height = 5,
  quad = 6,
  extra_space = 7,
  display_numerator = 8,
  numerator = 9,
  unruled_numerator = 10,
  display_denominator = 11,
  denominator = 12,
  display_superscript = 13,
  superscript = 14,
  cramped_superscript = 15,
  subscript = 16,
  paired_subscript = 17,
  superscript_drop = 18,
  subscript_drop = 19,
  display_delimiter = 20,
  delimiter = 21,
  axis = 22,
  rule_thickness = 8,
  upper_limit_gap = 9,
  lower_limit_gap = 10,
  upper_limit_rise = 11,
  lower_limit_drop = 12,
  limit_padding = 13
};

/// What happens between two slots that follow each other.
struct Joint {
  double kern = 0;
  std::optional<int> ligature = {};
};

/// The slots from which a delimiter of any height is built. A part that it lacks is 0.
struct Recipe {
  int top;
  int middle;
  int bottom;
  int repeated;
};

/// A point (x, y) of the path stands at (stretch x + slant y, y), in units of size / outline_units.
struct GlyphOutline {
  std::string_view path;
  double stretch = 1;
  double slant = 0;
};

/// Lengths are in points. A slot that the font lacks is blank and takes no room.
class Font {
 public:
  Font(Family family, double size);

  bool operator==(const Font&) const = default;

  /// Tells its family and its design size from all others.
  int number() const { return static_cast<int>(record_ - font_records().data()); }
  double size() const { return size_; }
  double operator[](Dimension dimension) const;

  bool has(int slot) const;
  Extent extent(int slot) const;
  double italic_correction(int slot) const;
  Joint joint(int first, int second) const;
  /// The next size of a delimiter, an operator or an accent.
  std::optional<int> larger(int slot) const;
  std::optional<Recipe> recipe(int slot) const;

  /// 0 if Unicode has none.
  char32_t character(int slot) const;
  std::optional<int> slot_of(char32_t character) const;
  GlyphOutline outline(int slot) const;

 private:
  const FontRecord* record_;
  double size_;
};

/// Null if neither LaTeX nor amssymb declares it.
const SymbolRecord* find_symbol(std::string_view name, SymbolRole role = SymbolRole::symbol);

}  // namespace fewlines::tex
