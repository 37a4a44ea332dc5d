// Puts each vertex in one column with the edges at its top and bottom.
#pragma once

#include "engine/directed/attachment.hpp"

namespace fewlines {

struct Columns {
  int count = 0;
  IdVector<VertexId, int> of_vertex;  ///< from the left
  IdVector<EdgeId, int> of_edge;
  IdVector<DartId, Port> port;
  Price price;
};

/// Keeps the order of all that meet in some row. Each edge starts as near to its vertex as that allows, so that the
/// rows of two vertices overlap only where they must. A sweep from the top, O(m log m).
Columns columns_of(const Ordering& ordering, Attacher& attacher);

}  // namespace fewlines
