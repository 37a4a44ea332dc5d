// Simulated annealing on the places of the vertices, judged by rough routes.
#pragma once

#include "base/random.hpp"
#include "engine/arrange/seating.hpp"

namespace fewlines {

struct Cooled {
  Places places;
  Sides sides;  ///< of the rough routes
  Fare fare;
};

/// The best state on the way. At a given `heat`, the chance to accept a dearer state halves with each so much of its
/// price. Wishes may be broken at first, for a price that rises as the heat falls.
Cooled cooled(const Brief& brief, Places start, double heat, long long steps, Random& random);

}  // namespace fewlines
