#pragma once

#include "engine/layout/component.hpp"
#include "engine/search/search.hpp"

namespace fewlines {

/// Every vertex at its `at` and every edge through its `via`, neither turned nor mirrored, and without the crossings.
/// Grid lines are added where routes, loops and frames need them. Throws InputError.
ComponentDrawing draw_fixed(const Problem& problem, const Goal& goal, const Progress& progress, Warnings& warnings);

}  // namespace fewlines
