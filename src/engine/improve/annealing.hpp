// Simulated annealing on the places of the vertices, judged by rough routes.
#pragma once

#include "base/random.hpp"
#include "engine/improve/occupancy.hpp"

namespace fewlines {

struct Annealed {
  Places places;
  Sides sides;  ///< of the rough routes
  PlacesCost cost;
};

/// The best state on the way. At a given `heat`, the chance to accept a dearer state halves with each so much of its
/// price. Wishes may be broken at first, for a price that rises as the heat falls.
Annealed annealed(const PlacingRules& rules, Places start, double heat, long long steps, Random& random);

}  // namespace fewlines
