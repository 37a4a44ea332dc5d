#pragma once

#include "engine/arrange/occupancy.hpp"

namespace fewlines {

/// Places that are like those of a `model`, but where arrows advance, rows and columns across the flow are whole, and
/// each group has a rectangle to itself. The rules are consistent. O(n) for each level of groups, after sorting.
Places first_places(const PlacingRules& rules, const Places& model);

}  // namespace fewlines
