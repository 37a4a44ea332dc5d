#pragma once

#include "text/typeset.hpp"

namespace fewlines {

/// Tells how large a label is. This one estimates it from the tables of glyphs.
class TextMetrics {
 public:
  virtual ~TextMetrics() = default;

  virtual Extent extent_of(const std::vector<Text>& text, double font_size) { return typeset(text, font_size).extent; }
};

}  // namespace fewlines
