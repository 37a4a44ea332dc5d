// The edges on one side of a compact box run side by side as a trunk, from which they peel off to the left and right.
#pragma once

#include <array>
#include <vector>

#include "engine/shape/boxes.hpp"
#include "engine/shape/shape.hpp"

namespace fewlines {

struct Trunk {
  std::vector<DartId> left;   ///< from the spine outwards, so the last one peels first
  std::vector<DartId> right;  ///< likewise
  DartId spine;
  DartId stub;  ///< the outermost on one hand, if that ends in a leaf beside the trunk and does not peel

  int size() const { return size_of(left) + size_of(right) + (spine ? 1 : 0); }
};
/// By heading.
using Trunks = std::array<Trunk, 4>;

Trunks trunks_of(const BoxSides& sides, const Shape& shape);

/// Gives each tree a place, in the order given. It becomes a spine where a side is empty or its spine bends anyway;
/// otherwise it is a stub or peels, opposite another edge if it can. `tie_break` picks among equal ways.
void add_trees(Trunks& trunks, std::vector<DartId> trees, const Constraints& constraints, int tie_break, Shape& shape);

/// Sets the size of a box, and the tracks and rungs of its darts. Counts its jogs in the tally, and returns
/// the number of darts that face no other.
int lay_tracks(VertexId box, Trunks trunks, const Constraints& constraints, int tie_break, Shape& shape);

}  // namespace fewlines
