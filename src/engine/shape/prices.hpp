#pragma once

#include <numeric>

#include "base/flow.hpp"
#include "engine/shape/objective.hpp"

namespace fewlines {

/// The levels of an objective as the digits of one number, each too large for the lower ones to outweigh.
struct TurnPrices {
  FlowCost bend;
  FlowCost corner;
  FlowCost first_digit;
  long long first_score;  ///< what one in the first digit adds to the first part of a score

  /// Of the bends and corners, if they cost at least `cost`.
  long long least_first_score(FlowCost cost) const { return cost / first_digit * first_score; }
};

/// A `second_digit` above 1 leaves room for a third.
inline TurnPrices turn_prices(const Objective& objective, int darts, FlowCost second_digit = 1) {
  const Score bend = objective.score({1, 1, 0});
  const Score corner = objective.score({1, 0, 1});
  const FlowCost first_digit = second_digit * (4 * darts + 16);
  const long long common = std::gcd(bend.first, corner.first);
  return {bend.first / common * first_digit + bend.second * second_digit,
          corner.first / common * first_digit + corner.second * second_digit, first_digit, common};
}

}  // namespace fewlines
