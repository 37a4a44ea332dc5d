#pragma once

#include <optional>

#include "engine/grid/drawing.hpp"
#include "engine/problem/goal.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// Places on a small grid with few crossings and then few segments, at any slope and with no narrow angle. Edges get no
/// points. Nothing if the search does not meet the wishes and placings. Throws InputError past the limits.
std::optional<Drawing> drawing_at_any_slope(const Problem& problem, const Goal& goal);

}  // namespace fewlines
