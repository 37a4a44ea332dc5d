#pragma once

#include "engine/grid/tracks.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// Cuts a drawing between columns into strips of about equal length, and lays them one below the other, every second
/// one turned half round, so that it reads like a winding road. The embedding stays. An edge that is cut gets two more
/// bends, unless it can run straight down between its ends. No cut goes through a line of the author's, a trunk or a
/// bar, so there may be fewer strips. The lower left corner is at (0, 0), before and after. Time grows with the total
/// length of the edges.
TrackedDrawing folded(const Problem& problem, TrackedDrawing drawing, int strips);

}  // namespace fewlines
