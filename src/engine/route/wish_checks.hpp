// Whether a finished drawing is as wished.
#pragma once

#include "engine/embed/constraints.hpp"
#include "engine/grid/tracks.hpp"
#include "engine/problem/placing.hpp"

namespace fewlines {

/// Of a row, a column or a side.
bool is_met(const Placing& placing, const TrackedDrawing& drawing);

/// How many of the constraints fail in a drawing with a grid line for each track.
int broken_constraints(const Graph& graph, const Constraints& constraints, const Drawing& drawing);

}  // namespace fewlines
