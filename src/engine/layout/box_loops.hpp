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

/// Nothing if there is no loop to leave out. A loop stays where a wish speaks of the order at its vertex, and at a
/// point unless `at_points`.
std::optional<LooplessProblem> without_box_loops(const Problem& problem, bool at_points);

/// Each loop stands on an empty side of its vertex, or else goes round a corner. It has grid lines of its own.
/// Where the drawing has a flow, the sides across that come first. O(n).
TrackedDrawing with_box_loops(const Problem& problem, const LooplessProblem& loopless, TrackedDrawing drawing,
                              std::optional<Heading> flow);

}  // namespace fewlines
