#pragma once

#include <vector>

#include "base/random.hpp"
#include "engine/embed/core.hpp"

namespace fewlines {

/// Embeddings of a core that is not planar, fewest crossings first. Each try takes a maximal planar subgraph in a new
/// order, inserts the other edges, and then removes and reinserts edges and vertices while that helps.
/// Tries go on until `steps` are spent. Empty if none met the constraints within limits::crossings.
std::vector<PlaneGraph> planarize(const Graph& graph, Constraints constraints, const Core& core, long long steps,
                                  Random& random);

}  // namespace fewlines
