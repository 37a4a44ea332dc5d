#pragma once

#include <vector>

#include "engine/grid/tracks.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// For each column, how many edges come to it from the left. It is -1 where a cut would go through a line of the
/// author's, a trunk, a bar or a frame. Time grows with the total length of the edges.
std::vector<int> cuts_between_columns(const Problem& problem, const Drawing& cells);

/// Cuts a drawing into strips that begin at the columns `starts`, and lays them one below the other, every second one
/// turned half round, so that it reads like a winding road. The rising `positions` of the columns decide how those of
/// two strips interleave. The embedding stays. An edge that is cut gets two more bends, unless it can run straight down
/// between its ends. The lower left corner is at (0, 0), before and after.
TrackedDrawing folded(TrackedDrawing drawing, std::vector<int> starts, std::vector<int> positions);

}  // namespace fewlines
