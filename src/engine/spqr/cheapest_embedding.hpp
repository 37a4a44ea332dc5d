// The embedding and the outer face with the cheapest flow, by dynamic programming on the tree of blocks and on the
// SPQR tree of each block.
#pragma once

#include <optional>

#include "base/budget.hpp"
#include "base/flow.hpp"
#include "engine/shape/objective.hpp"

namespace fewlines {

struct ChosenEmbedding {
  std::optional<PlaneGraph> plane;  ///< with an outer face, as the wishes allow; its lines may still leave it no shape
  FlowCost floor = 0;               ///< `best_angles` costs no less in any embedding
  bool may_sharpen = false;         ///< by a larger `reach`
};

/// For a connected plane graph without crossings that meets the wishes. Without boxes and rigid parts, the plane graph
/// costs just the floor, unless a part winds further than `reach` right angles from its cheapest spirality, or wishes
/// tie two blocks together. O(n reach^2) then. The budget limits the flows of rigid parts.
ChosenEmbedding cheapest_embedding(const ShapeProblem& problem, const PlaneGraph& start, int reach, Budget budget);

}  // namespace fewlines
