// What a drawing's coordinates alone tell.
#pragma once

#include <array>
#include <vector>

#include "base/graph.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

/// Two things that meet other than by crossing. The later edge and the later vertex come first.
struct Collision {
  std::array<EdgeId, 2> edges = {};
  std::array<VertexId, 2> vertices = {};
};

/// Which edges may overlap.
enum class Overlaps { none, in_bundles, at_shared_vertices };

/// Whether two darts leave one point together: to run straight on or shift sideways at one place, or as a list does.
bool are_in_one_fork(const Drawing& drawing, DartId a, DartId b);

/// Lists some of the collisions, if there are any.
/// O(n log n), where a box counts once for each of its grid lines.
std::vector<Collision> collisions_in(const Graph& graph, const Drawing& drawing, Overlaps allowed);

struct PieceCrossing {
  Point at;
  EdgePiece horizontal;
  EdgePiece vertical;
};

/// From left to right. The edges of a bundle do not cross each other. Stops once it has more than the limit. O((n +
/// crossings) log n).
std::vector<PieceCrossing> crossings_in(const Drawing& drawing);

}  // namespace fewlines
