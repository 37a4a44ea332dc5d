#pragma once

#include <optional>

#include "engine/grid/tracks.hpp"
#include "engine/problem/subproblem.hpp"
#include "engine/route/intersections.hpp"

namespace fewlines {

/// The drawing that `given` describes whole, tracks and all, as a frozen figure does. Nothing if some part of it is
/// missing, or if it has been edited so that something overlaps. O(n log n).
std::optional<TrackedDrawing> frozen_drawing(const Problem& problem, const Graph& graph, const Drawing& given,
                                             Overlaps overlaps);

}  // namespace fewlines
