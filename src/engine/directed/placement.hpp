// From an ordering to the grid: vertices come to share rows, and edges columns, wherever nothing new meets.
#pragma once

#include "base/geometry.hpp"
#include "engine/directed/columns.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

struct Placement {
  Drawing cells;
  Price price = {};
};

/// Rows first and then columns, each for the least length of the edges. Two flows, near linear in practice.
/// It takes some more to centre each vertex among its twins, which changes no count.
Placement placement_of(const Ordering& ordering, const Digraph& digraph, const Course& course, bool centres = false);

}  // namespace fewlines
