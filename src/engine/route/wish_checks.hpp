// Whether a finished drawing is as wished.
#pragma once

#include "engine/embed/constraints.hpp"
#include "engine/grid/tracks.hpp"
#include "engine/problem/placing.hpp"

namespace fewlines {

bool meets(const Graph& graph, const std::vector<Wish>& wishes, const TrackedDrawing& drawing);

/// Checks rows, columns, lanes and sides, and leaves groups to `fault_in_frames`.
bool meets(const std::vector<Placing>& placings, const TrackedDrawing& drawing);

/// How many of the constraints fail in a drawing with a grid line for each track.
int broken_constraints(const Graph& graph, const Constraints& constraints, const Drawing& drawing);

}  // namespace fewlines
