// The styles of a drawing. Each element names its colours first and its kind last, so that the author's hook for the
// kind, such as `every fewlines vertex`, has the last word.
#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// Of an edge, or a piece of one, that lies on `line` or on none.
Styling edge_styling(const Page& page, LineId line, SceneBuilder& builder);

/// Of a vertex, with all that the author set.
Styling vertex_styling(const Page& page, VertexId vertex, SceneBuilder& builder);

}  // namespace fewlines
