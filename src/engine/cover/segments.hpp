#pragma once

#include <vector>

#include "base/graph.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

using SegmentId = Id<struct SegmentTag>;

/// The maximal straight runs of a drawing. A piece is the part of an edge between two consecutive points of its route.
struct Segments {
  int count = 0;
  IdVector<EdgeId, int> first_piece;
  std::vector<SegmentId> of_piece;

  SegmentId of(EdgeId edge, int piece) const { return of_piece[first_piece[edge] + piece]; }
};

/// Pieces that leave a vertex in opposite ways along one grid line are one segment, and so are those of a
/// bundle that meet on one. O(n log n).
Segments segments_of(const Graph& graph, const Drawing& drawing);

}  // namespace fewlines
