// Vertices in levels, after Sugiyama, Tagawa and Toda. An ordering cannot let two edges cross between two levels, so it
// parts peers where this keeps them together.
#pragma once

#include "base/geometry.hpp"
#include "engine/directed/course.hpp"

namespace fewlines {

struct Levels {
  IdVector<VertexId, Point> places;  ///< each level is centred
  int crossings = 0;                 ///< if edges ran straight from level to level
};

/// Levels for the least length of the edges, and their orders by the means of the neighbours. Quadratic in the edges
/// between two levels.
Levels levels_for(const Digraph& digraph, const Course& course);

}  // namespace fewlines
