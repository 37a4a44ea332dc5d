#pragma once

#include <string>

#include "paper/scene/scene.hpp"

namespace fewlines::testing {

/// Empty if the scene of a single drawing is fit to print: edges are orthogonal, start on their outlines and cross as
/// often as on the grid, and nothing else touches. Judges from the coordinates alone, in quadratic time.
/// With `may_join`, edges that end at one spot may share their way there.
std::string page_fault_of(const Figure& figure, const Scene& scene, int crossings, bool may_join = false);

/// Likewise for a figure with straight edges, which may have any slope and cross as they will.
std::string straight_page_fault_of(const Figure& figure, const Scene& scene);

}  // namespace fewlines::testing
