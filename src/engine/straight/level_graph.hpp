// A graph in levels, in which each link joins one level to the next (Sugiyama, Tagawa and Toda). The first level is
// called the upper one, and a row runs from left to right, whichever way the flow runs on the page.
#pragma once

#include <array>
#include <vector>

#include "base/graph.hpp"
#include "engine/problem/nesting.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

using ItemId = Id<struct ItemTag>;

constexpr ItemId item_of(VertexId vertex) { return ItemId(vertex.index); }

struct LevelGraph {
  /// Seen from one of its ends.
  struct Link {
    ItemId other;
    double own_port = 0;  ///< how far to the right of the item it ends
    double other_port = 0;
    int weight = 1;
  };
  /// A vertex, a pass of an edge through a level, or a filler that keeps a group's place in a level.
  struct Item {
    int level = 0;
    GroupId group = {};
    EdgeId edge = {};  ///< of a pass
    std::vector<Link> up = {};
    std::vector<Link> down = {};
    std::vector<ItemId> beside = {};  ///< joined to it within its level
    EmptyPlaces places = {};
  };
  int vertex_count = 0;  ///< they are the first items
  IdVector<ItemId, Item> items = {};
  std::vector<std::vector<ItemId>> rows = {};
  IdVector<EdgeId, std::vector<ItemId>> paths = {};  ///< from source to target
  Nesting nesting = {};

  bool is_vertex(ItemId item) const { return item.index < vertex_count; }
};

/// `ports` may be empty. The rows are in no order yet. O(n + passes), and O(n) for each group.
LevelGraph level_graph_of(const Graph& graph, const IdVector<VertexId, int>& levels, const Nesting& nesting,
                          const IdVector<DartId, double>& ports = {}, const IdVector<EdgeId, int>& weights = {});

}  // namespace fewlines
