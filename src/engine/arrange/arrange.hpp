#pragma once

#include <functional>
#include <optional>

#include "engine/arrange/occupancy.hpp"
#include "engine/grid/tracks.hpp"

namespace fewlines {

/// What a layout minimises after the crossings, in order, for a drawing with a grid line for each track.
using Counts = std::function<std::array<int, 3>(const Drawing&)>;

/// The best drawing that two runs of so many steps find, with its frames and without its crossings. Nothing if none
/// meets the wishes. The rules are consistent, and the `model` has different places for all vertices.
std::optional<TrackedDrawing> arranged(const PlacingRules& rules, const Places& model, const Counts& counts,
                                       long long steps);

}  // namespace fewlines
