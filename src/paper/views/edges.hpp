#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// Draws the edges of a page between the `nodes` of its vertices, the coloured ones last.
void draw_edges(const Page& page, const IdVector<VertexId, SceneNodeId>& nodes, SceneBuilder& builder);

}  // namespace fewlines
