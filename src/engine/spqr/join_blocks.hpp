#pragma once

#include "engine/shape/objective.hpp"
#include "engine/spqr/block_plan.hpp"

namespace fewlines::spqr {

/// The plans that were chosen for all blocks. A bridge has no corners.
struct ChosenPlans {
  IdVector<BlockId, BlockPlan> plans;
  /// For each vertex, its block that is nearest to the outside. The others there face it with their own outside.
  IdVector<VertexId, BlockId> hosts;
  DartId outer;
};

/// The darts of `start`, in an order that has the planned angles where the wishes at the cut vertices allow it.
PlaneGraph join_blocks(const ShapeProblem& problem, const PlaneGraph& start, const BlockTree& tree,
                       const ChosenPlans& chosen);

}  // namespace fewlines::spqr
