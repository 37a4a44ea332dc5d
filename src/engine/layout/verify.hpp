#pragma once

#include "engine/grid/tracks.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// Whether a finished drawing meets these wishes.
bool meets(const Graph& graph, const std::vector<Wish>& wishes, const TrackedDrawing& drawing);
/// Likewise for rows, columns and sides.
bool meets(const std::vector<Placing>& placings, const TrackedDrawing& drawing);

/// The edges of all lines.
std::vector<EdgeId> straight_edges_of(const Problem& problem);

}  // namespace fewlines
