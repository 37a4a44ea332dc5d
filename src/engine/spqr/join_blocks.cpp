#include "engine/spqr/join_blocks.hpp"

#include <algorithm>
#include <tuple>

namespace fewlines::spqr {
namespace {

class BlockJoiner {
 public:
  BlockJoiner(const ShapeProblem& problem, const BlockTree& tree, const ChosenPlans& chosen)
      : problem_(problem), tree_(tree), chosen_(chosen), corner_after_(problem.graph.dart_count()) {
    for (const DartId dart : corner_after_.ids()) corner_after_[dart] = {dart, dart, point_degree};
    for (const BlockPlan& plan : chosen.plans) {
      for (const BlockPlan::Corner& corner : plan.corners) corner_after_[corner.before] = corner;
    }
  }

  /// Puts the darts of one vertex in clockwise order.
  std::vector<DartId> ordered(VertexId vertex, const std::vector<DartId>& darts) const {
    const BlockId host = chosen_.hosts[vertex];
    const auto is_hosts = [&](DartId dart) { return block_of(dart) == host; };
    if (problem_.graph.is_box(vertex) || std::ranges::all_of(darts, is_hosts)) return block_by_block(darts, host);
    const Compass best = std::ranges::min(compasses_for(problem_.graph, problem_.constraints, darts), {},
                                          [&](const Compass& compass) { return flaws(compass, host); });
    std::vector<DartId> clockwise;
    std::ranges::copy_if(best, std::back_inserter(clockwise), [](DartId dart) { return bool(dart); });
    return clockwise;
  }

 private:
  BlockId block_of(DartId dart) const { return tree_.block_of[edge_of(dart)]; }
  bool is_bridge(DartId dart) const { return chosen_.plans[block_of(dart)].corners.empty(); }
  bool has_outside_after(DartId dart) const { return chosen_.plans[block_of(dart)].outside.before == dart; }

  /// All other blocks go into one angle of the host: its outside, or else its widest.
  std::vector<DartId> block_by_block(const std::vector<DartId>& darts, BlockId host) const {
    std::vector<DartId> clockwise;
    const auto append_up_to = [&](DartId last) {
      DartId dart = last;
      do {
        clockwise.push_back(dart = corner_after_[dart].after);
      } while (dart != last);
    };
    append_up_to(std::ranges::max(darts, {}, [&](DartId dart) {
      return std::tuple(block_of(dart) == host, has_outside_after(dart), corner_after_[dart].angle);
    }));
    for (const DartId dart : darts) {
      if (block_of(dart) != host && (is_bridge(dart) || has_outside_after(dart))) append_up_to(dart);
    }
    return clockwise;
  }

  /// How often the ports make edges cross, and how often they depart from the plans.
  std::pair<int, int> flaws(const Compass& compass, BlockId host) const {
    std::pair flaws(0, 0);
    for (int port = 0; port < point_degree; ++port) {
      const DartId dart = compass[port];
      if (!dart || is_bridge(dart)) continue;
      int angle = 1;
      int strangers = 0;
      bool passes_host = false;
      const auto reached = [&] { return compass[(port + angle) % point_degree]; };
      for (; !reached() || block_of(reached()) != block_of(dart); ++angle) {
        strangers += reached() && !is_bridge(reached()) ? 1 : 0;
        passes_host = passes_host || (reached() && block_of(reached()) == host);
      }
      flaws.first += reached() != corner_after_[dart].after || strangers == 1 ? 1 : 0;
      flaws.second += angle != corner_after_[dart].angle || (passes_host && !has_outside_after(dart)) ? 1 : 0;
    }
    return flaws;
  }

  const ShapeProblem& problem_;
  const BlockTree& tree_;
  const ChosenPlans& chosen_;
  IdVector<DartId, BlockPlan::Corner> corner_after_;  ///< within its block
};

}  // namespace

PlaneGraph join_blocks(const ShapeProblem& problem, const PlaneGraph& start, const BlockTree& tree,
                       const ChosenPlans& chosen) {
  const BlockJoiner joiner(problem, tree, chosen);
  PlaneGraph plane(problem.graph);
  for (const VertexId vertex : start.vertices()) {
    if (start.degree(vertex) > 0) plane.set_rotation(vertex, joiner.ordered(vertex, start.rotation(vertex)));
  }
  plane.outer = chosen.outer;
  return plane;
}

}  // namespace fewlines::spqr
