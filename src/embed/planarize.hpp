#pragma once

#include <vector>

#include "base/random.hpp"
#include "embed/core.hpp"

namespace fewlines {

/// At least this many crossings are in any drawing, by Euler's formula and the crossing lemma.
long long crossings_lower_bound(const Graph& graph);

/// Embeddings of a core that is not planar, fewest crossings first. Each try takes a maximal planar subgraph in a new
/// order, inserts the other edges, and then removes and reinserts edges and vertices while that helps.
/// Tries go on until `steps` are spent. Empty if none met the constraints within limits::crossings.
std::vector<PlaneGraph> planarize(const Graph& graph, Constraints constraints, const Core& core, long long steps,
                                  Random& random);

}  // namespace fewlines
