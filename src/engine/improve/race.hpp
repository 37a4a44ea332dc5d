// The one improver. Every model is settled and completed, annealing goes on from there, and the judge picks the best.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "base/budget.hpp"
#include "engine/analyse/placing_rules.hpp"
#include "engine/grid/tracks.hpp"

namespace fewlines {

struct RaceBudget {
  long long annealing;  ///< for each of two runs
  long long insisting;  ///< more, while no drawing meets the wishes; this does not depend on the effort
  Budget routing;       ///< for each drawing
};

/// Adds what the race leaves out, and gives nothing if the drawing then breaks a wish. Two threads may call it at once.
using LastCheck = std::function<std::optional<TrackedDrawing>(TrackedDrawing)>;

/// Nothing if no drawing passes the last check. The rules are consistent, and there are one or two models.
std::optional<TrackedDrawing> best_of_race(const PlacingRules& rules, const std::vector<Drawing>& models,
                                           RaceBudget budget, const LastCheck& last_check);

}  // namespace fewlines
