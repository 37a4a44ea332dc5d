// The SPQR tree of a block (Di Battista and Tamassia), with its S and P nodes split into steps of two children.
#pragma once

#include <vector>

#include "engine/embed/plane_graph.hpp"

namespace fewlines::spqr {

using NodeId = Id<struct SpqrNodeTag>;
using SkeletonId = Id<struct SkeletonTag>;

/// A part of the block that meets the rest in its two poles alone.
struct Node {
  enum class Kind {
    edge,      ///< the one with the node's own index
    series,    ///< `first` from the source to a vertex between, and `second` from there on
    parallel,  ///< `first` and `second`, side by side in either order
    either,    ///< two nodes for the same part, which between them have all orders of three parallel ones
    rigid,     ///< one embedding and its mirror image
  };
  Kind kind;
  VertexId source;
  VertexId target;
  NodeId first = {};  ///< a child may run either way
  NodeId second = {};
  SkeletonId skeleton = {};
};

/// A rigid node, with one edge for each child, from its source to its target. Unless the node is the root, edge 0 has
/// no child: it stands for the rest of the block, and runs as the node does.
struct Skeleton {
  PlaneGraph plane;
  IdVector<VertexId, VertexId> vertices;  ///< their ids in the block
  IdVector<EdgeId, NodeId> children;

  bool is_root() const { return bool(children[EdgeId(0)]); }
};

struct Tree {
  /// Children come first. The last is the whole block: a large rigid node without poles, or a node that ends where it
  /// starts.
  IdVector<NodeId, Node> nodes;
  IdVector<SkeletonId, Skeleton> skeletons;

  NodeId root() const { return NodeId(nodes.size() - 1); }
};

/// Of a block with a cycle. It offers every embedding if no degree is above 4. At a box it leaves out some orders of
/// parallel parts, and at a large hub some flips. O(n log n).
Tree tree_of(const PlaneGraph& block);

}  // namespace fewlines::spqr
