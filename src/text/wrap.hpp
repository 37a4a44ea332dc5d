// Where the lines of a paragraph end.
#pragma once

#include <vector>

#include "tex/box.hpp"

namespace fewlines {

/// For each line, the position after its last word.
using LineEnds = std::vector<int>;

/// As TeX breaks ragged lines: as few as fit the width, each as full as it can be, and within a word only if that is
/// wider than the width. Takes O(n k) time for n words of which k fit a line.
LineEnds line_ends(const std::vector<tex::Word>& words, double width);

/// A width that gives as few lines as `width` does, and makes the longest of them as short as it can be.
/// It lies midway between the least and the greatest that do so, so that another font may give the same lines.
double even_width(const std::vector<tex::Word>& words, double width);

}  // namespace fewlines
