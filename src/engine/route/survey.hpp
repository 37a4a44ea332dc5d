// What a drawing's coordinates alone tell.
#pragma once

#include <optional>

#include "base/graph.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

/// Two things that meet other than by crossing. The later edge and the later vertex come first.
struct Collision {
  std::array<EdgeId, 2> edges = {};
  std::array<VertexId, 2> vertices = {};
};

/// With `may_join`, edges that share a vertex may overlap. Lists some of the collisions, if there are any.
/// O(n log n), where a box counts once for each of its grid lines.
std::vector<Collision> collisions_in(const Graph& graph, const Drawing& drawing, bool may_join);

struct Crossings {
  std::vector<Point> points;
  IdVector<EdgeId, bool> is_crossed;
};
/// Stops once it has more than the limit. O((n + crossings) log n).
Crossings crossings_in(const Drawing& drawing);

}  // namespace fewlines
