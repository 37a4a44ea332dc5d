#pragma once

#include "base/graph.hpp"

namespace fewlines {

/// At least this many crossings are in any drawing, by Euler's formula and the crossing lemma. O(m log m).
long long crossings_lower_bound(const Graph& graph);

}  // namespace fewlines
