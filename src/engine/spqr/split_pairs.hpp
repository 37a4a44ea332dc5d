#pragma once

#include <vector>

#include "engine/embed/moves.hpp"

namespace fewlines::spqr {

/// The parts of a plane graph without cut vertices that lie between two vertices and do not hold `root`, each before
/// those that contain it. Single edges are left out, and so are parts that end at a large hub. O(n log n).
std::vector<Part> nested_parts(const PlaneGraph& plane, DartId root);

}  // namespace fewlines::spqr
