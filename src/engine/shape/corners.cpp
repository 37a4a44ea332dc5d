#include "engine/shape/corners.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace fewlines {
namespace {

/// In edges, for a bare cycle of that length.
int shorter_side(int length, const std::optional<Room>& room) {
  double side = length / 5.0;
  if (room)
    side = std::min({std::max(side, std::ceil(length / 2.0 + 1 - room->longer)), room->shorter - 1, length / 4.0});
  return std::max(1, static_cast<int>(side));
}

/// `path` has the dart that leaves each of its vertices, in order. `side` is 0 unless it is a bare cycle.
void spread_along(const std::vector<DartId>& path, long long side, const PlaneGraph& plane, Angles& angles) {
  std::vector<int> corners;
  for (const DartId dart : path) {
    if (angles[dart].angle != 2) corners.push_back(angles[dart].angle);
  }
  const long long length = size_of(path);
  const int count = size_of(corners);
  std::vector<int> spread(length, 2);
  if (side > 0 && count == 4) {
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

void spread_corners(const ShapeProblem& problem, const PlaneGraph& plane, const std::optional<Room>& room,
                    Angles& angles) {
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
    spread_along(path, closed && size_of(path) == plane.vertex_count() ? shorter_side(size_of(path), room) : 0, plane,
                 angles);
  }
}

}  // namespace fewlines
