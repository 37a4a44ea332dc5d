#include "engine/layout/verify.hpp"

#include <algorithm>

#include "engine/route/wish_checks.hpp"

namespace fewlines {

bool meets(const Graph& graph, const std::vector<Wish>& wishes, const TrackedDrawing& drawing) {
  if (wishes.empty()) return true;
  const std::optional<Constraints> constraints = constraints_of(graph, wishes);
  return constraints && broken_constraints(graph, *constraints, spread_out(drawing)) == 0;
}

bool meets(const std::vector<Placing>& placings, const TrackedDrawing& drawing) {
  return std::ranges::all_of(placings, [&](const Placing& placing) {
    return placing.kind == Placing::Kind::group || is_met(placing, drawing);
  });
}

std::vector<EdgeId> straight_edges_of(const Problem& problem) {
  std::vector<EdgeId> edges;
  for (const Wish& wish : problem.wishes) {
    if (wish.kind == Wish::Kind::line) std::ranges::transform(wish.darts, std::back_inserter(edges), edge_of);
  }
  return edges;
}

}  // namespace fewlines
