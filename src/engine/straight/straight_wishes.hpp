// Whether a drawing at any slope is as wished.
#pragma once

#include "base/spots.hpp"
#include "engine/embed/constraints.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

using VertexSpots = IdVector<VertexId, Spot>;

/// By how much the lines, the orders of edges and the faces miss the constraints: 1 or more for each, and 0 if none
/// does. `onward` is the next spot on the way of each dart. Quadratic in the degrees.
double misses_of(const Graph& graph, const Constraints& constraints, const VertexSpots& at,
                 const IdVector<DartId, Spot>& onward);

bool meets_at_any_slope(const Graph& graph, const std::vector<Wish>& wishes, const Drawing& drawing);

}  // namespace fewlines
