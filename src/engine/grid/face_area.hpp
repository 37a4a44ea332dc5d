#pragma once

#include "engine/embed/plane_graph.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

/// The route of an edge, from the vertex that the dart leaves.
std::vector<Point> route_along(const Drawing& drawing, DartId dart);

std::vector<DartId> clockwise_darts(const Graph& graph, const Drawing& drawing, VertexId vertex);

/// Twice the area on the left of a face's walk, which is negative for an outer face round a cycle.
long long signed_area(const PlaneGraph& plane, const Drawing& drawing, DartId start);

}  // namespace fewlines
