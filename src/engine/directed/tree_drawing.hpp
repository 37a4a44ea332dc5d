// An ordinary tree on the grid: a row for each level, and children in the order of their edges.
#pragma once

#include <optional>

#include "engine/directed/digraph.hpp"
#include "engine/grid/tracks.hpp"

namespace fewlines {

struct RootedTree {
  VertexId root;
  IdVector<VertexId, DartId> to_parent;
  bool root_is_last = false;  ///< all arrows point towards it
};

/// Nothing unless the digraph is a tree whose arrows all lead away from the root, or all towards it, and whose wishes
/// are lines that lead down from a parent to one child each.
std::optional<RootedTree> rooted_tree_of(const Digraph& digraph);

/// Neighbours are two steps apart, so that a parent can stand between them. With joined forks so are the levels, and
/// the edges to the children share their first piece and the line of their second. O(n log n).
TrackedDrawing tree_drawing(const Digraph& digraph, const RootedTree& tree, Forks forks);

}  // namespace fewlines
