// A loop at a compact box needs no side of its own, so the graph is drawn without it and it is added afterwards.
#pragma once

#include <optional>

#include "engine/grid/tracks.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

struct LooplessProblem {
  Problem problem;
  IdVector<EdgeId, EdgeId> original;
  std::vector<EdgeId> loops;  ///< those left out, by their original ids
};

/// Without the loops that `is_left_out`. A wish that walks along one is dropped, and so are their sides.
LooplessProblem without_loops(const Problem& problem, const IdVector<EdgeId, bool>& is_left_out);

/// Nothing if there is no loop to leave out. A loop stays where a wish speaks of the order at its vertex, and at a
/// point unless `at_points`.
std::optional<LooplessProblem> without_box_loops(const Problem& problem, bool at_points);

/// The sides where a loop is wished to leave and to come back. If only one is given, the other is the same.
IdVector<DartId, std::optional<Heading>> loop_sides_of(const Problem& problem);

/// Each loop stands where it is wished, or on an empty side of its vertex, or else goes round a corner. It has grid
/// lines of its own.
/// Where the drawing has a flow, the sides across that come first. O(n).
TrackedDrawing with_box_loops(const Problem& problem, const LooplessProblem& loopless, TrackedDrawing drawing,
                              std::optional<Heading> flow);

}  // namespace fewlines
