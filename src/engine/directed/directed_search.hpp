#pragma once

#include <optional>

#include "engine/directed/placement.hpp"
#include "engine/search/effort.hpp"

namespace fewlines {

/// The best drawing that the effort finds. It may break wishes, as its price tells. Nothing if it would have more
/// crossings than the limit.
std::optional<Placement> best_placement(const Digraph& digraph, const Course& course, Budget budget);

}  // namespace fewlines
