#pragma once

#include <vector>

#include "engine/grid/drawing.hpp"

namespace fewlines {

/// The part of an edge between the points `index` and `index + 1` of its route.
struct EdgePiece {
  EdgeId edge;
  int index = 0;

  auto operator<=>(const EdgePiece&) const = default;
};

struct PieceCrossing {
  Point at;
  EdgePiece horizontal;
  EdgePiece vertical;
};

/// The two pieces that meet at each crossing of a drawing. O(n log n).
std::vector<PieceCrossing> piece_crossings(const Drawing& drawing);

}  // namespace fewlines
