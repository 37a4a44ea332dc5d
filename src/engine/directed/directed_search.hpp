#pragma once

#include <optional>

#include "base/budget.hpp"
#include "engine/directed/placement.hpp"

namespace fewlines {

/// The best drawing that the effort finds. It may break wishes, as its price tells. Nothing if it would have more
/// crossings than the limit.
std::optional<Placement> best_placement(const Digraph& digraph, const Course& course, Budget budget);

}  // namespace fewlines
