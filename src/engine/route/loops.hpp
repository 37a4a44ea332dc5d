// A loop at a compact box needs no side of its own, so the graph is drawn without it and it is added afterwards.
#pragma once

#include <optional>

#include "engine/grid/tracks.hpp"
#include "engine/problem/subproblem.hpp"

namespace fewlines {

/// Nothing if there is no loop to leave out. A loop stays where a wish speaks of the order at its vertex, and at a
/// point unless `at_points`.
std::optional<Subproblem> without_box_loops(const Subproblem& part, bool at_points);

/// The sides where a loop is wished to leave and to come back. If only one is given, the other is the same.
IdVector<DartId, std::optional<Heading>> loop_sides_of(const Problem& problem);

/// Each loop stands where it is wished, or on an empty side of its vertex, or else goes round a corner, and outside the
/// wished faces. It has grid lines of its own. Where the drawing has a flow, the sides across that come first. O(n).
TrackedDrawing with_loops(const Problem& problem, const Subproblem& loopless, TrackedDrawing drawing,
                          std::optional<Heading> flow);

}  // namespace fewlines
