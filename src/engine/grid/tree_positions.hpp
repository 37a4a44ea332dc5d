#pragma once

#include <optional>

#include "engine/grid/lattice.hpp"

namespace fewlines {

/// A drawing of a lattice that is a tree, with each branch in a bounding box of its own. Nothing if it has a cycle.
/// Cutting the outer face of a large tree into rectangles would wind its branches round each other. O(n).
std::optional<IdVector<NodeId, Point>> tree_positions(const Lattice& lattice);

}  // namespace fewlines
