#pragma once

#include <vector>

#include "engine/embed/core.hpp"

namespace fewlines {

/// The trees that hang off a core, and how each would best be laid out.
struct Forest {
  std::vector<VertexId> carriers;      ///< vertices with darts outside the core, parents first
  IdVector<DartId, int> weight;        ///< the vertices beyond a dart that leads away from the core
  IdVector<DartId, DartId> continues;  ///< the dart across the vertex, on a least set of paths that cover the trees
  VertexId root;
};
/// Covers each tree by the fewest paths, greedily from the leaves up. O(n).
Forest forest_of(const Graph& graph, const Core& core);

}  // namespace fewlines
