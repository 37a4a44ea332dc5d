#pragma once

#include "scene/plan.hpp"

namespace fewlines {

/// Draws the edges of a plan between the `nodes` of its vertices, the coloured ones last.
void draw_edges(const Plan& plan, const IdVector<VertexId, SceneNodeId>& nodes, Sheet& sheet);

}  // namespace fewlines
