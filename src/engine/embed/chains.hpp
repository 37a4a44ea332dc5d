#pragma once

#include <vector>

#include "engine/embed/core.hpp"

namespace fewlines {

/// A path of the core through vertices of degree 2, which is routed as one edge.
struct Chain {
  std::vector<DartId> darts;

  DartId start() const { return darts.front(); }
  DartId end() const { return reversed(darts.back()); }
};

/// Each once. A core that is a bare cycle has none.
std::vector<Chain> chains_of(const Graph& graph, const Core& core);

/// Makes a chain one edge.
void remove_inner_vertices(PlaneGraph& plane, const Chain& chain);
/// Spreads the vertices of a chain evenly between its crossings.
void restore_inner_vertices(PlaneGraph& plane, const Chain& chain);

}  // namespace fewlines
