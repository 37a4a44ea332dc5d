#pragma once

#include "engine/grid/drawing.hpp"
#include "engine/grid/lattice.hpp"

namespace fewlines {

/// Compaction finds a local optimum, and each variant may find another.
inline constexpr int compaction_variants = 8;

/// Integer coordinates. Rectangular refinement gives a first drawing, or for a tree nested boxes do; then each axis in
/// turn gets the least total edge length that true visibility allows, until nothing moves; a very large drawing stops
/// after a few rounds. Last, the vertices along a straight run are spaced evenly. A round is two sweeps and two flows.
Drawing compact(const MappedLattice& mapped, int variant = 0);

/// The smallest of the variants; for a large drawing, the first.
Drawing most_compact(const MappedLattice& mapped);

}  // namespace fewlines
