#pragma once

#include <numeric>

#include "base/flow.hpp"
#include "engine/shape/objective.hpp"

namespace fewlines {

/// The levels of an objective as the digits of one number.
struct TurnPrices {
  FlowCost bend;
  FlowCost corner;
};

/// A `second_digit` above 1 leaves room for a third.
inline TurnPrices turn_prices(const Objective& objective, int darts, FlowCost second_digit = 1) {
  const Score bend = objective.score({1, 1, 0});
  const Score corner = objective.score({1, 0, 1});
  const FlowCost first_digit = second_digit * (4 * darts + 16);
  const long long common = std::gcd(bend.first, corner.first);
  return {bend.first / common * first_digit + bend.second * second_digit,
          corner.first / common * first_digit + corner.second * second_digit};
}

/// The fewest bends or, unless bends come first, bends and corners of a flow that costs at least `cost`. Zero if a
/// corner has a cost of its own. Corners are too few to carry into the first digit, though bends may be many more.
inline int fewest_turns(const Objective& objective, int darts, FlowCost cost) {
  const FlowCost bend = turn_prices(objective, darts).bend;
  if (objective.bends_first) return static_cast<int>(cost / bend);
  return objective.corner_cost == one_turn ? static_cast<int>((cost + bend - 1) / bend) : 0;
}

}  // namespace fewlines
