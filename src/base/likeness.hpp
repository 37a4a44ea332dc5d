// Which vertices play the same part in a graph.
#pragma once

#include "base/graph.hpp"

namespace fewlines {

using KindId = Id<struct KindTag>;
using Likeness = IdVector<VertexId, KindId>;

/// A larger graph shows no reader its symmetry.
inline constexpr int most_vertices_compared = 500;

/// Colour refinement: two vertices are of one kind if they have one look, and as many darts of each look to the
/// vertices of each kind. So an automorphism keeps the kinds. They are numbered as their first vertices come. In a
/// larger graph than above, all vertices differ. O(n m log m).
Likeness likeness_of(const Graph& graph, const IdVector<VertexId, int>& looks, const IdVector<DartId, int>& dart_looks);

}  // namespace fewlines
