// What keeps the structure of a drawing while its page is squeezed.
#pragma once

#include "paper/page/axis.hpp"

namespace fewlines {

/// In a directed drawing the rows across the flow stay whole, and so do joined forks. So do the author's rows and
/// columns in any.
void tie_rows(const Axis& axis, DisjointSets& ties);

/// Equal spans, levels in their order, and a straight spine.
void keep_structure(Axis& axis);

void keep_trees_tidy(Axis& axis);

/// Each bar with the next one on its grid line. Loops go their own way.
void keep_grid_lines(Axis& axis);

}  // namespace fewlines
