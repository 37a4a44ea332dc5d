// Judging drawings that are equal by their layout's own counts.
#pragma once

#include "engine/grid/tracks.hpp"
#include "engine/search/candidate.hpp"

namespace fewlines {

/// Lower is better. A product of area, edge length, covering lines, a penalty for ribbons, and those for straying from
/// the author's sketch, out of the room and against the arrows; so a tenth less of one weighs the same at every size.
double badness(const Task& task, const Drawing& drawing, int cover);

/// Turned, and mirrored if allowed, to follow the sketch; or else to be wider than tall, with its arrows to the right
/// or down, and start at the top left. A wide hub takes its trunks at the top and bottom, unless the drawing is then a
/// tower.
TrackedDrawing oriented(const Graph& graph, const Sketch& sketch, const std::vector<DartId>& arrows, bool may_mirror,
                        bool has_wide_hub, TrackedDrawing tracked);

}  // namespace fewlines
