// What holds frames, and all that belongs to them, while a page is squeezed.
#pragma once

#include "paper/page/axis.hpp"

namespace fewlines {

/// The ends of edges stay on their frames, lanes keep one extent, and members with no edges their rows.
void tie_to_frames(const Axis& axis, DisjointSets& ties);

/// Presses the frames. Ends and titles that may slide along a side seek its middle.
void hold_frames(Axis& axis);

/// All that is in a frame but its title, unless edges tie that to other lanes.
void centre_in_frames(Axis& axis, const std::vector<Solid>& solids);

}  // namespace fewlines
