// Which edges of a directed figure a reader takes as one.
#pragma once

#include <vector>

#include "engine/problem/goal.hpp"
#include "engine/problem/nesting.hpp"
#include "engine/problem/subproblem.hpp"

namespace fewlines {

using BusId = Id<struct BusTag>;

struct Joins {
  struct Edge {
    DartId arrow;  ///< unset if it may run any way
    bool returns = false;
    EdgeId beside;  ///< the parallel or opposite edge that it runs along
    BusId bus;
  };
  /// Its arrows lead from each of some vertices to each of some others.
  struct Bus {
    std::vector<EdgeId> edges;
    GroupId group;  ///< that its bar lies in
  };
  /// The way out of a loop lies below the arrow that closes it.
  struct Exit {
    EdgeId closing;
    BusId bus;
  };
  IdVector<EdgeId, Edge> edges;
  IdVector<BusId, Bus> buses = {};
  std::vector<Exit> exits = {};
};

/// Whether the alike arrows that leave or enter one vertex look better on one trunk.
bool likes_trunk(const Problem::VertexFacts& vertex, const Problem::EdgeFacts& edge, int count, bool leaves);

/// An edge on a wished line stays alone. The goal has a flow. O(m log m), and O(m) for each decision and
/// each path of asides.
Joins joins_in(const Subproblem& part, const Goal& goal);

}  // namespace fewlines
