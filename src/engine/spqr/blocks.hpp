#pragma once

#include <vector>

#include "engine/embed/plane_graph.hpp"

namespace fewlines::spqr {

using BlockId = Id<struct BlockTag>;

/// A largest subgraph without a cut vertex: a bridge, a loop, or one with cycles.
struct Block {
  VertexId attachment;             ///< the cut vertex towards the root; unset in the root
  std::vector<DartId> darts = {};  ///< vertex by vertex, clockwise
};

struct BlockTree {
  IdVector<BlockId, Block> blocks;  ///< each after the one that it hangs from
  IdVector<EdgeId, BlockId> block_of;
};

/// Of a connected plane graph without crossings. The first block holds `root`. O(n).
BlockTree blocks_of(const PlaneGraph& plane, DartId root);

/// A block with ids of its own.
struct LoneBlock {
  PlaneGraph plane;
  IdVector<VertexId, VertexId> vertices;  ///< their ids in the whole graph
  IdVector<DartId, DartId> darts;         ///< likewise
};

/// `scratch` has an entry for each dart of the whole graph, so that the time depends on the block alone.
LoneBlock lone_block(const PlaneGraph& whole, const Block& block, IdVector<DartId, DartId>& scratch);

}  // namespace fewlines::spqr
