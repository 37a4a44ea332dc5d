#pragma once

#include <optional>

#include "engine/grid/drawing.hpp"
#include "engine/problem/goal.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// The grid lines from one vertex of a level to the next, where they stand closest.
inline constexpr int lines_per_pitch = 8;

/// Whether the groups are no more than frames, or layers that follow one another along the flow.
bool has_plain_groups(const Problem& problem, std::optional<Heading> flow);

/// Vertices in levels for the least length of the edges, centred, and with few crossings. An edge lists its ends and
/// where it would pass the levels between them. With `is_coarse`, vertices take no more lines than they need, and
/// edges have no points. Nothing if the placings leave no such drawing. Throws InputError past the limits.
std::optional<Drawing> drawing_in_levels(const Problem& problem, const Goal& goal, bool is_coarse);

}  // namespace fewlines
