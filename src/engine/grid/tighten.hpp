// Positions on one axis for things that must keep their order.
#pragma once

#include <vector>

#include "base/separations.hpp"

namespace fewlines {

bool tightens_in_slabs(int count);

/// From positions that meet the separations to ones that minimise the sum of `pull` times position, plus
/// `extent_weight` times the distance between the extremes. The pulls sum to zero. Returns whether anything moved.
/// This linear program is the dual of a minimum-cost flow. Past a few thousand items it is solved in slabs, each
/// exactly with the rest held rigid, which keeps the time linear; `round` shifts the slabs. Many slabs are
/// shared between two threads.
bool tighten(std::vector<int>& positions, const std::vector<int>& pull, const std::vector<Separation>& separations,
             int extent_weight, int round = 0);

}  // namespace fewlines
