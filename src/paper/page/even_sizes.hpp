#pragma once

#include "paper/page/marks.hpp"

namespace fewlines {

/// The diameter up to which all circles of a figure grow with the largest. The more there are, the more room that
/// takes.
double largest_shared_diameter(int vertex_count, const Sizes& sizes);

/// Gives vertices of one shape in a column one width, and in a row one height, apart from any that is far larger. Where
/// it takes little room, those in a column get one height too, and with `may_widen` those in a row one width.
/// The loose members of a group get one size among themselves. Circles, fields and sizes that the author gave stay as
/// they are, and so do vertices that share a line along `by_chance`. O(n log n).
void even_sizes(const Figure& figure, const Drawing& grid, const LooseMembers& loose_members,
                std::optional<Heading> by_chance, bool may_widen, const Sizes& sizes, Marks& marks);

}  // namespace fewlines
