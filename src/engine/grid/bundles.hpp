// Edges that run along one another. The coordinates alone tell which do, so a frozen drawing needs no list of them.
#pragma once

#include <vector>

#include "base/graph.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

using BundleId = Id<struct BundleTag>;
/// Unset for an edge that runs alone.
using Bundles = IdVector<EdgeId, BundleId>;

/// Two pieces on one grid line that overlap or touch.
struct Meeting {
  EdgePiece first;
  EdgePiece second;
  bool overlaps;
};

/// Enough of the meetings to connect all pieces that meet, and all that overlap. O(n log n).
std::vector<Meeting> meetings_along_lines(const Drawing& drawing);

Bundles bundles_in(const Drawing& drawing);

/// Only those that suggest no edge which the graph lacks: all their edges leave one point, each for another vertex, or
/// they join all their sources to all their targets.
Bundles sound_bundles_in(const Graph& graph, const Drawing& drawing);

}  // namespace fewlines
