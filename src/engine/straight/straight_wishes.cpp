#include "engine/straight/straight_wishes.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "engine/embed/plane_graph.hpp"

namespace fewlines {
namespace {

/// Grows clockwise, as an angle would.
double bearing_of(Spot way) {
  const double share = way.y / std::max(std::abs(way.x) + std::abs(way.y), 1e-12);
  return way.x >= 0 ? 1 - share : 3 + share;
}

}  // namespace

double misses_of(const Graph& graph, const Constraints& constraints, const VertexSpots& at,
                 const IdVector<DartId, Spot>& onward) {
  const auto way_of = [&](DartId dart) { return onward[dart] - at[graph.origin(dart)]; };
  double misses = 0;
  for (const DartId dart : graph.darts()) {
    const DartId other = constraints.opposite[dart];
    if (!other || other < dart || !constraints.straight[edge_of(dart)] || !constraints.straight[edge_of(other)])
      continue;
    if (cross_product(way_of(dart), way_of(other)) != 0 || dot_product(way_of(dart), way_of(other)) >= 0)
      misses += 1 + length_of(direction({}, way_of(dart)) + direction({}, way_of(other)));
  }
  if (!constraints.oriented) return misses;
  PlaneGraph plane(graph);
  // An edge of a listed face stands for those parallel to it.
  const auto is_doubled = [&](DartId dart) {
    return !constraints.uncrossed[edge_of(dart)] &&
           std::ranges::any_of(graph.darts(graph.origin(dart)), [&](DartId other) {
             return graph.target(other) == graph.target(dart) && constraints.uncrossed[edge_of(other)];
           });
  };
  std::vector<DartId> darts;
  for (const VertexId vertex : graph.vertices()) {
    darts.assign(graph.darts(vertex).begin(), graph.darts(vertex).end());
    std::erase_if(darts, is_doubled);
    std::ranges::sort(darts, {}, [&](DartId dart) {
      return std::pair(bearing_of(way_of(dart)), vertex < graph.target(dart) ? dart.index : -dart.index);
    });
    plane.set_rotation(vertex, darts);
    for (const DartId dart : darts) {
      const DartId follower = constraints.follower[dart];
      misses += follower && follower != plane.next(dart) && !is_doubled(follower) ? 1 : 0;
    }
  }
  const auto is_outer = [&](DartId first) {
    double area = 0;
    DartId dart = first;
    do {
      const bool is_bent = onward[dart] != at[graph.target(dart)];
      const Spot near = is_bent ? onward[dart] : at[graph.origin(dart)];
      const Spot far = is_bent ? onward[reversed(dart)] : near;
      area += cross_product(at[graph.origin(dart)], near) + cross_product(near, far) +
              cross_product(far, at[graph.target(dart)]);
      dart = plane.next_in_face(dart);
    } while (dart != first);
    return area <= 0;
  };
  misses += static_cast<double>(size_of(constraints.outer) - std::ranges::count_if(constraints.outer, is_outer));
  // If every face is listed, one has to be the outer.
  if (size_of(constraints.inner) < faces_of(plane).count())
    misses += static_cast<double>(std::ranges::count_if(constraints.inner, is_outer));
  return misses;
}

bool meets_at_any_slope(const Graph& graph, const std::vector<Wish>& wishes, const Drawing& drawing) {
  if (wishes.empty()) return true;
  const std::optional<Constraints> constraints = constraints_of(graph, wishes);
  VertexSpots at;
  for (const Box box : drawing.vertices) at.add(as_rect(box).center());
  IdVector<DartId, Spot> onward;
  for (const DartId dart : graph.darts()) {
    const std::vector<Point>& route = drawing.edges[edge_of(dart)];
    onward.add(route.size() == 2 ? at[graph.target(dart)] : as_spot(is_forward(dart) ? route[1] : route.end()[-2]));
  }
  return constraints && misses_of(graph, *constraints, at, onward) == 0;
}

}  // namespace fewlines
