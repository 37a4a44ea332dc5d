#pragma once

#include "engine/embed/plane_graph.hpp"
#include "engine/shape/objective.hpp"

namespace fewlines {

/// Reorders the bridges at each box whose lines cannot all be straight, so that they can if at all. A bridge fits
/// anywhere around a vertex, and a hub has far too many orders to try.
void untangle_boxes(const ShapeProblem& problem, PlaneGraph& plane);

}  // namespace fewlines
