#pragma once

#include "engine/directed/placement.hpp"
#include "engine/grid/tracks.hpp"

namespace fewlines {

struct Routed {
  TrackedDrawing drawing;
  IdVector<EdgeId, bool> is_crossed;
};

/// Gives each edge on the side of a vertex a track: those from above the upper ones, so that none crosses another.
/// The tracks of the two sides line up. O((m + crossings) log m).
Routed routed(const Graph& graph, const Placement& placement);

}  // namespace fewlines
