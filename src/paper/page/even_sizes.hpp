#pragma once

#include "paper/page/marks.hpp"

namespace fewlines {

/// Gives vertices of one shape in a column one width, and in a row one height, apart from any that is far larger. Where
/// it takes little room, those in a column get one height too, and with `may_widen` those in a row one width.
/// The loose members of a group get one size among themselves. Circles, fields and sizes that the author gave stay as
/// they are. O(n log n).
void even_sizes(const Figure& figure, const Drawing& grid, const LooseMembers& loose_members, bool may_widen,
                const Sizes& sizes, Marks& marks);

}  // namespace fewlines
