// Enough of TeX to tell how large a label is, and to show it where there is no TeX.
#pragma once

#include <string>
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

struct Font {
  double size = 0;
  double rise = 0;  ///< above the baseline
  bool italic = false;
  bool bold = false;
  bool typewriter = false;
  bool sans = false;

  bool operator==(const Font&) const = default;
};

struct TextRun {
  std::string text;
  Font font;
};

struct Typeset {
  Extent extent;
  std::vector<std::vector<TextRun>> lines;
};

/// The extent is no less than that of TeX's box in Computer Modern, roman or sans serif, as long as the text uses only
/// commands that we know. Any other command counts as one wide letter, or as nothing if it has an argument.
Typeset typeset(const std::vector<Text>& text, double font_size);

}  // namespace fewlines
