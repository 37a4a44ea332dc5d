#pragma once

#include <vector>

#include "engine/problem/placing.hpp"

namespace fewlines {

/// The tree of the groups. An unset id stands for the figure, which holds everything.
struct Nesting {
  IdVector<GroupId, GroupId> parent;  ///< has a lower id
  IdVector<VertexId, GroupId> group_of;
  std::vector<Placing> lanes = {};
  IdVector<GroupId, bool> is_lane = {};  ///< edges may pass through it on their way to another

  bool lies_in(GroupId inner, GroupId outer) const {
    while (inner > outer) inner = parent[inner];
    return inner == outer;
  }
  bool holds(GroupId group, VertexId vertex) const { return lies_in(group_of[vertex], group); }
  /// The innermost group that holds both.
  GroupId around(VertexId first, VertexId second) const {
    GroupId group = group_of[first];
    while (!holds(group, second)) group = parent[group];
    return group;
  }
  /// The group directly in `outer` that holds a vertex of `outer`. Unset if the vertex itself is directly in it.
  GroupId child_with(GroupId outer, VertexId vertex) const {
    GroupId child;
    for (GroupId group = group_of[vertex]; group != outer; group = parent[group]) child = group;
    return child;
  }
};

Nesting nesting_of(int vertex_count, const std::vector<Placing>& placings);

}  // namespace fewlines
