#pragma once

#include "engine/problem/goal.hpp"
#include "engine/shape/angles.hpp"

namespace fewlines {

/// A corner costs the same at any vertex of a path of degree 2, and a flow tends to bunch them. This spaces them
/// evenly, and makes a bare cycle somewhat wider than tall, or as the room needs. O(n).
void spread_corners(const ShapeProblem& problem, const PlaneGraph& plane, const std::optional<Room>& room,
                    Angles& angles);

}  // namespace fewlines
