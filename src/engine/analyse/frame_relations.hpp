// What binds the frames of groups, told as relations of vertices.
#pragma once

#include "engine/analyse/placing_rules.hpp"

namespace fewlines {

/// Gives each lane two more vertices, its posts, which stand in opposite corners of it. They order the lanes, and give
/// them one extent. O(n) for each lane.
void add_lanes(PlacingRules& rules);

/// An arrow that ends on a frame leaves the whole group behind or ahead. For rules that have their lanes and arrows.
void add_frame_ends(PlacingRules& rules);

}  // namespace fewlines
