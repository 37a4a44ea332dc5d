#pragma once

#include <vector>

#include "base/graph.hpp"

namespace fewlines {

using PieceId = Id<struct PieceTag>;

/// A subgraph that meets the rest in `from` and `to` alone.
struct Piece {
  enum class Kind {
    edge,
    series,    ///< `first` and `second` met at `middle`
    parallel,  ///< `first` and `second` had the same ends
    leaf,      ///< `first` ended at the leaf `middle`, and now hangs at `from`
  };
  Kind kind;
  VertexId from;
  VertexId to;
  VertexId middle = {};
  PieceId first = {};
  PieceId second = {};
  EdgeId edge = {};  ///< the piece's first edge in written order
};

/// How a graph was reduced, and what remained.
struct Reduction {
  IdVector<PieceId, Piece> pieces;  ///< each after its parts
  std::vector<VertexId> left_over;
  std::vector<PieceId> left_over_pieces;
};

/// Applies series and parallel reductions, and removes leaves if asked, for as long as any applies.
/// The `kept` vertices stay, and loops are ignored. Expected O(n).
Reduction reduce(const Graph& graph, bool remove_leaves, const std::vector<VertexId>& kept = {});

}  // namespace fewlines
