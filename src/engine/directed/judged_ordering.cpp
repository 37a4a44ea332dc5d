#include "engine/directed/judged_ordering.hpp"

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "engine/directed/routes.hpp"
#include "engine/grid/face_area.hpp"

namespace fewlines {
namespace {

/// The share by which one flaw is as bad as a larger drawing.
constexpr double flaw_share = 0.04;

int broken_faces(const Ordering& ordering, const Constraints& wishes, const Placement& placement) {
  if (wishes.outer.empty() && wishes.inner.empty()) return 0;
  const Graph& graph = ordering.graph();
  const Routed drawn = routed(graph, placement);
  int broken = 0;
  for (const EdgeId edge : graph.edges()) broken += wishes.uncrossed[edge] && drawn.is_crossed[edge] ? 1 : 0;
  PlaneGraph plane(graph);
  for (const VertexId vertex : graph.vertices()) plane.set_rotation(vertex, ordering.clockwise(vertex));
  const auto is_outer = [&](DartId dart) { return signed_area(plane, drawn.drawing.cells, dart) <= 0; };
  broken += size_of(wishes.outer) - static_cast<int>(std::ranges::count_if(wishes.outer, is_outer));
  // If every face is listed, one has to be the outer.
  const bool all_listed = size_of(wishes.inner) >= graph.edge_count() - graph.vertex_count() + 2;
  return broken + (all_listed ? 0 : static_cast<int>(std::ranges::count_if(wishes.inner, is_outer)));
}

double badness_of(const Graph& graph, const Placement& placement) {
  Box bounds = spanning(*placement.vertices.begin(), *placement.vertices.begin());
  double length = 1;
  for (const EdgeId edge : graph.edges()) {
    const Point from = placement.vertices[graph.origin(forward(edge))];
    const Point to = placement.vertices[graph.target(forward(edge))];
    const Point turn{from.y == to.y ? from.x : placement.edges[edge], from.y};
    bounds = including(including(including(bounds, from), to), turn);
    length += std::abs(from.x - turn.x) + std::abs(from.y - to.y) + std::abs(to.x - turn.x);
  }
  return (bounds.width() + 1.0) * (bounds.height() + 1.0) * length *
         (1 + flaw_share * static_cast<double>(placement.price.flaws));
}

}  // namespace

bool JudgedOrdering::beats(const JudgedOrdering& other) const {
  const auto key = [](const JudgedOrdering& judged) {
    const Price& price = judged.placement.price;
    return std::tuple(price.broken, price.crossings, price.turns, judged.badness);
  };
  return key(*this) < key(other);
}

JudgedOrdering judge_ordering(const Ordering& ordering, const Digraph& digraph, const Course& course) {
  JudgedOrdering judged{ordering.orders(), placement_of(ordering, digraph, course)};
  judged.placement.price.broken += broken_faces(ordering, digraph.constraints, judged.placement);
  judged.badness = badness_of(digraph.graph, judged.placement);
  return judged;
}

}  // namespace fewlines
