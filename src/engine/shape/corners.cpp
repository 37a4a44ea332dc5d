#include "engine/shape/corners.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace fewlines {
namespace {

/// `path` has the dart that leaves each of its vertices, in order.
void spread_along(const std::vector<DartId>& path, bool closed, const PlaneGraph& plane, Angles& angles) {
  std::vector<int> corners;
  for (const DartId dart : path) {
    if (angles[dart].angle != 2) corners.push_back(angles[dart].angle);
  }
  const long long length = size_of(path);
  const int count = size_of(corners);
  std::vector<int> spread(length, 2);
  if (closed && count == 4) {
    const long long side = std::max(1LL, length / 5);
    const std::array places{0LL, length / 2 - side, length / 2, length - side};
    for (int i = 0; i < count; ++i) spread[places[i]] = corners[i];
  } else {
    for (int i = 0; i < count; ++i) spread[(i + 1) * (length + 1) / (count + 1) - 1] = corners[i];
  }
  for (int i = 0; i < length; ++i) {
    angles[path[i]].angle = spread[i];
    angles[plane.next(path[i])].angle = 4 - spread[i];
  }
}

}  // namespace

void spread_corners(const ShapeProblem& problem, const PlaneGraph& plane, Angles& angles) {
  const auto may_turn = [&](DartId dart) {
    const VertexId vertex = plane.origin(dart);
    return plane.degree(vertex) == 2 && problem.graph.degree(vertex) == 2 && !problem.constraints.opposite[dart];
  };
  IdVector<VertexId, bool> done(plane.vertex_count());
  for (const DartId start : plane.darts()) {
    const bool closed = start == plane.outer && problem.graph.largest_degree() == 2;
    if (!plane.has(start) || (may_turn(start) && !closed)) continue;
    std::vector<DartId> path;
    for (DartId dart = plane.next_in_face(start); may_turn(dart) && !done[plane.origin(dart)];
         dart = plane.next_in_face(dart)) {
      done[plane.origin(dart)] = true;
      path.push_back(dart);
    }
    spread_along(path, closed && size_of(path) == plane.vertex_count(), plane, angles);
  }
}

}  // namespace fewlines
