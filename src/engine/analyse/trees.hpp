// Where a directed figure is an ordinary tree, or one with a few more edges.
#pragma once

#include <vector>

#include "engine/problem/goal.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

struct Trees {
  IdVector<VertexId, DartId> to_parent;
  std::vector<VertexId> order = {};       ///< the vertices that are in a tree, each after its parent
  bool roots_are_last = false;            ///< all arrows point towards them
  IdVector<VertexId, bool> is_list = {};  ///< its children hang below one another, each a step aside
  Forks forks = Forks::apart;
  /// Of a drawing. It is plain if it is as tidy as it would be with nothing but the trees.
  Heading levels_follow = Heading::south;
  Heading children_follow = Heading::east;
  bool is_plain = false;

  /// From the child, or unset for an edge that is in no tree.
  DartId upwards(const Graph& graph, EdgeId edge) const {
    const DartId dart = to_parent[graph.origin(forward(edge))] == forward(edge) ? forward(edge) : backward(edge);
    return to_parent[graph.origin(dart)] == dart ? dart : DartId();
  }
};

Forks forks_for(const Problem& problem, const Goal& goal);

/// A connected part counts if its arrows all lead away from one root or all towards it, and its wishes are lines that
/// lead down from a parent to one child each. A tree block may have any further edges, and a graph a few that need not
/// advance. The goal has a flow. O(n + m).
Trees trees_in(const Problem& problem, const Graph& graph, const Goal& goal);

}  // namespace fewlines
