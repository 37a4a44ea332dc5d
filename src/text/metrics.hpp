#pragma once

#include <string>
#include <vector>

#include "text/wrap.hpp"

namespace fewlines {

/// A label with all that its size depends on.
struct LabelSpec {
  std::vector<Text> text;  ///< set one after the other
  double font_size = 0;
  Wrap wrap = {};
  std::string keys = {};  ///< the author's TikZ, which may change the font
  bool in_vertex = false;
  bool longest_line_only = false;  ///< asks only how far the lines reach, which a long word can take past the width
};

/// Tells how large a label is. This one estimates it from the tables of glyphs.
class TextMetrics {
 public:
  virtual ~TextMetrics() = default;

  virtual Extent extent_of(const LabelSpec& label) {
    const Extent extent = typeset(label.text, label.font_size, label.wrap).extent;
    return label.longest_line_only ? Extent{extent.width} : extent;
  }
};

}  // namespace fewlines
