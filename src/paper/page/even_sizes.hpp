#pragma once

#include "paper/page/marks.hpp"

namespace fewlines {

/// Gives vertices of one shape in a column one width, and in a row one height, apart from any that is far larger. Those
/// in a row get one width too, and those in a column one height, where that takes little room and `may_lengthen`.
/// Circles, fields and sizes that the author gave stay as they are. O(n log n).
void even_sizes(const Figure& figure, const Drawing& grid, bool may_lengthen, const Sizes& sizes, Marks& marks);

}  // namespace fewlines
