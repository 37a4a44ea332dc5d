// The room that format version 2 gave to labels. A figure that was frozen then must keep its picture, so nothing here
// may change, and nothing else may use it.
#pragma once

#include "fonts/font.hpp"
#include "text/label_spec.hpp"

namespace fewlines {

/// In points, with an em taken generously.
std::optional<double> old_length(std::string_view text, double font_size);

/// A generous guess from the sizes of single characters.
Extent old_extent(const LabelSpec& label);

}  // namespace fewlines
