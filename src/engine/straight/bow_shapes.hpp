// The curves that a beeline may take if it cannot be straight.
#pragma once

#include <vector>

#include "engine/straight/bows.hpp"

namespace fewlines {

struct BowShape {
  Spline spline;
  double price;  ///< in crossings that would look as bad
};

/// Whether the straight line leaves on the sides that it must.
bool may_be_straight(const Beeline& beeline);

/// Its ends and its passes.
Polyline spots_of(const Beeline& beeline);

/// Single arcs to either hand, and curves through its passes. One that stands `offset` to the left of the straight line
/// is preferred, and then those that bow away from `middle`.
std::vector<BowShape> bow_shapes(const Beeline& beeline, double offset, Spot middle, double em, double roominess);

/// In eight directions, or on the side that is wished. `rank` counts the loops of its vertex before it.
std::vector<BowShape> loop_shapes(const Beeline& loop, const Blob& vertex, double rank, Spot middle, double em);

}  // namespace fewlines
