#pragma once

#include <vector>

#include "engine/grid/drawing.hpp"

namespace fewlines {

/// Two vertices on one grid line with nothing between them.
struct Alignment {
  VertexId from;
  VertexId to;
  Point start;
  Point end;
};

/// All alignments between point vertices. A sweep, O(n log n).
std::vector<Alignment> alignments_of(const Drawing& drawing);

}  // namespace fewlines
