// Reduce, draw, expand. In the reduced problem a bus is a vertex that does not show, edges that run side by side are
// one, and an unseen edge keeps the way out of a loop below it. So every method draws all three.
#pragma once

#include <optional>
#include <vector>

#include "engine/analyse/joins.hpp"
#include "engine/grid/tracks.hpp"

namespace fewlines {

struct Wiring {
  Joins joins;
  Subproblem reduced;                          ///< the vertices keep their ids, and the buses follow
  IdVector<EdgeId, std::vector<DartId>> ways;  ///< for each edge, from its source to its target
};

/// Nothing if there is nothing to reduce, or the order of edges is wished. The goal has a flow.
std::optional<Wiring> wiring_of(const Subproblem& part, const Goal& goal);

/// From the cells of the reduced problem. Nothing if edges would then meet that must not, or a wish break.
std::optional<TrackedDrawing> expanded(const Subproblem& part, const Wiring& wiring, const Drawing& cells,
                                       Heading flow);

}  // namespace fewlines
