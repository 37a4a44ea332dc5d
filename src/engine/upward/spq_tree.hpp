#pragma once

#include <variant>
#include <vector>

#include "base/graph.hpp"

namespace fewlines {

using SpqId = Id<struct SpqTag>;

struct SpqNode {
  enum class Kind { series, parallel, edge };
  Kind kind;
  VertexId source;
  VertexId sink;
  DartId dart;                  ///< of an edge node, leaving `source`
  std::vector<SpqId> children;  ///< from source to sink in a series node, in written order in a parallel node
};

/// The root is node 0, parents come before their children, and no child is of its parent's kind.
/// The tree may be as deep as the graph is large, so walk it without recursion.
using SpqTree = IdVector<SpqId, SpqNode>;

/// A parallel node with two or more series children, which the paper calls P*.
bool is_starred(const SpqTree& tree, SpqId node);

/// Vertices that no series or parallel reduction removes.
struct Irreducible {
  std::vector<VertexId> vertices;
};

/// Recognises a connected two-terminal series-parallel graph with at least one edge and no loop, by series and parallel
/// reductions (Duffin). Terminals that are not given are chosen. Expected O(n).
std::variant<SpqTree, Irreducible> decompose(const Graph& graph, VertexId source = {}, VertexId sink = {});

}  // namespace fewlines
