#pragma once

#include "engine/embed/plane_graph.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

/// For each connected part of a drawing with crossings, a dart that has the outside on its left, if there is one that
/// is neither crossed nor a loop. `plane` has the rotations of the drawing.
std::vector<DartId> outer_darts(const Graph& graph, const Drawing& drawing, const PlaneGraph& plane);

}  // namespace fewlines
