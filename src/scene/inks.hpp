// The styles of a drawing. Each element names its colours first and its kind last, so that the author's hook for the
// kind, such as `every fewlines vertex`, has the last word.
#pragma once

#include "scene/plan.hpp"

namespace fewlines {

/// Of an edge, or a piece of one, that lies on `line` or on none.
Look edge_look(const Plan& plan, LineId line, Sheet& sheet);

/// Of a vertex, with all that the author set.
Look vertex_look(const Plan& plan, VertexId vertex, Sheet& sheet);

}  // namespace fewlines
