#pragma once

#include <vector>

#include "engine/problem/placing.hpp"

namespace fewlines {

/// The tree of the groups. An unset id stands for the figure, which holds everything.
struct Nesting {
  IdVector<GroupId, GroupId> parent;  ///< has a lower id
  IdVector<VertexId, GroupId> group_of;

  bool lies_in(GroupId inner, GroupId outer) const {
    while (inner > outer) inner = parent[inner];
    return inner == outer;
  }
  bool holds(GroupId group, VertexId vertex) const { return lies_in(group_of[vertex], group); }
};

Nesting nesting_of(int vertex_count, const std::vector<Placing>& placings);

}  // namespace fewlines
