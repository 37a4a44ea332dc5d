#pragma once

#include "engine/grid/lattice.hpp"

namespace fewlines {

/// Frames a connected lattice and cuts every face into rectangles, by carrying each link that ends in a right turn
/// straight on to the link that it faces (Tamassia). Any positive lengths then give a drawing with no overlap. O(n).
Lattice refined(Lattice lattice);

/// With east and west swapped.
Lattice mirrored(const Lattice& lattice);

}  // namespace fewlines
