// Placings that were written for another program are met wherever they can be.
#pragma once

#include <functional>

#include "engine/layout/component.hpp"

namespace fewlines {

/// Leaves out what contradicts earlier placings, then all but the groups, then those too, until `draw` does not throw.
/// Gives one warning, and the placings that are left in `met`.
ComponentDrawing draw_with_yielding_placings(const Problem& problem, Layout layout, const Goal& goal,
                                             const std::function<ComponentDrawing(const Problem&)>& draw,
                                             Warnings& warnings, std::vector<Placing>& met);

}  // namespace fewlines
