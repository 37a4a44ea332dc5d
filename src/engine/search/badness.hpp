// Judging drawings that are equal by their layout's own counts.
#pragma once

#include "engine/grid/drawing.hpp"
#include "engine/search/candidate.hpp"

namespace fewlines {

/// Lower is better. A product of area, edge length, covering lines, a penalty for ribbons, and one for straying from
/// the author's sketch; so a tenth less of one weighs the same at every size.
double badness(const Graph& graph, const Drawing& drawing, int cover, const Sketch& sketch);

/// Turned, and mirrored if allowed, to follow the sketch; or else to be wider than tall and start at the top left.
Drawing oriented(const Graph& graph, Drawing drawing, const Sketch& sketch, bool may_mirror);

}  // namespace fewlines
