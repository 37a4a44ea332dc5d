// The input of a directed drawing. In this folder the flow runs from the top down.
#pragma once

#include <vector>

#include "base/graph.hpp"
#include "engine/embed/constraints.hpp"
#include "engine/problem/goal.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// Connected, and without loops.
struct Digraph {
  struct VertexNeeds {
    bool is_initial = false;   ///< its top is for an arrow from nowhere
    bool is_decision = false;  ///< each branch wants a side to itself
    bool has_loop = false;     ///< which wants a side too
    bool is_bus = false;
    int outline = 0;
    LevelWishes wishes = {};
  };
  struct EdgeNeeds {
    DartId arrow;                 ///< must advance unless it closes a loop; unset if the edge may run any way
    DartId written;               ///< the way that looks best, if there is a choice
    bool likes_level = false;     ///< looks better across the flow than along it
    bool leads_to_child = false;  ///< in the expression of a tree block
    bool returns = false;         ///< that is settled already
    bool is_hidden = false;
    bool is_trunk = false;
    bool is_continued = false;
    bool is_aside = false;  ///< likes to be level, and leads to a leaf; `written` then tells its best side
  };
  Graph graph;
  IdVector<VertexId, VertexNeeds> vertices = {};
  IdVector<EdgeId, EdgeNeeds> edges = {};
  std::vector<VertexId> entries = {};  ///< the root, and the initial states
  std::vector<std::vector<DartId>> lines;
  Constraints constraints;     ///< from all wishes but the lines
  bool right_to_left = false;  ///< the written order, for a drawing that will be turned
  bool is_written_as_tree = false;
  bool may_cross = true;
  IdVector<DartId, int> field_order = {};  ///< where its field lies across the flow; empty if no edge ends at one

  /// How the darts of one vertex should be read: by their fields, and then as they are written.
  std::pair<int, EdgeId> order_of(DartId dart) const {
    return {field_order.empty() ? 0 : field_order[dart], edge_of(dart)};
  }
};

}  // namespace fewlines
