#pragma once

#include "engine/spqr/blocks.hpp"
#include "engine/spqr/cost_table.hpp"

namespace fewlines::spqr {

/// The cheapest way to draw a block. Darts have their ids in the whole graph.
struct BlockPlan {
  /// The angle between two darts, clockwise.
  struct Corner {
    DartId before;
    DartId after;
    int angle;
  };
  Cost cost = impossible;
  std::vector<Corner> corners = {};  ///< empty if the tables promise what no drawing has, or are only a bound
  Corner outside = {};               ///< the one that has the outside
};

/// Works out the tables from the leaves of the tree up, and then follows the cheapest entry back down.
/// O(n) without rigid nodes.
BlockPlan plan_block(const LoneBlock& block, const Tree& tree, const BlockRules& rules);

}  // namespace fewlines::spqr
