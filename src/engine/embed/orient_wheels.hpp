#pragma once

#include <vector>

#include "engine/embed/plane_graph.hpp"

namespace fewlines {

/// Flips parts of a connected plane graph until each of the `spokes` is followed clockwise by the same end of the next
/// edge. Each starts at the hub of a wheel. If two in one rigid part disagree, one stays wrong.
/// Near linear.
void orient_wheels(PlaneGraph& plane, const std::vector<DartId>& spokes);

}  // namespace fewlines
