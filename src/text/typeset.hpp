// Enough of TeX to tell how large a label is, and to show it where there is no TeX.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

/// The distance between baselines, in font sizes.
inline constexpr double line_spacing = 1.2;

/// In points. The baseline is that of the last line.
struct Extent {
  double width = 0;
  double height = 0;
  double depth = 0;
};

/// The least extent that holds both.
constexpr Extent united(const Extent& a, const Extent& b) {
  return {std::max(a.width, b.width), std::max(a.height, b.height), std::max(a.depth, b.depth)};
}

struct Font {
  double size = 0;
  double rise = 0;  ///< above the baseline
  bool italic = false;
  bool bold = false;
  bool typewriter = false;
  bool sans = false;
  bool underlined = false;
  std::optional<Color> color = {};

  bool operator==(const Font&) const = default;
};

struct TextRun {
  std::string text;
  Font font;
};

struct WordEnd {
  double at = 0;  ///< from the start of its line
  double next_word = 0;
  bool ends_line = false;
};

struct Typeset {
  Extent extent;
  double first_height = 0;  ///< of the first line alone
  std::vector<std::vector<TextRun>> lines;
  std::vector<WordEnd> word_ends;
};

/// In points, if the text is a number and a common unit. An em is taken generously.
std::optional<double> tex_length(std::string_view text, double font_size);

/// The extent is no less than that of TeX's box in Computer Modern, roman or sans serif, as long as the text uses only
/// commands that we know. Any other command counts as one wide letter, or as nothing if it has an argument.
/// `breaks` says of each word end, as a first call without them lists these, whether the line is broken there.
Typeset typeset(const std::vector<Text>& text, double font_size, std::vector<bool> breaks = {});

}  // namespace fewlines
