// While places are sought, the end of an edge on a frame is a member like any other. Here it moves onto the frame.
#pragma once

#include "engine/grid/drawing.hpp"
#include "engine/route/route_needs.hpp"

namespace fewlines {

/// Moves each such end whose edge has no route yet: onto the side that faces the other end, in line with that if it
/// can, and otherwise as far along as it stood. Sets the side of its dart. O(n) for each.
Drawing with_ends_on_frames(Drawing cells, const Sides& hints, RouteNeeds& needs);

/// Whether a route starts on a side of a frame, and leaves that at a right angle, outwards or else inwards.
bool starts_on(Box frame, Point start, Heading way, bool inwards);

}  // namespace fewlines
