#pragma once

#include <vector>

#include "engine/embed/plane_graph.hpp"

namespace fewlines {

/// A depth-first search, with the low points of Hopcroft and Tarjan.
struct DepthFirstTree {
  std::vector<VertexId> order;          ///< as first reached
  IdVector<VertexId, int> position;     ///< in `order`
  IdVector<VertexId, DartId> way_down;  ///< from its parent
  IdVector<VertexId, int> low;          ///< the least position that an edge from its subtree reaches, its parent's too
};

/// Starts along `root`, and sees all that is connected to it. O(n).
DepthFirstTree depth_first(const PlaneGraph& plane, DartId root);

/// Numbers the vertices of a graph without cut vertices so that `root` leads from the first to the last, and every
/// other has a neighbour before it and one after (Tarjan, Two Streamlined Depth-First Search Algorithms). O(n).
IdVector<VertexId, int> st_numbers(const PlaneGraph& plane, DartId root);

}  // namespace fewlines
