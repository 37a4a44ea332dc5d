#pragma once

#include "engine/embed/planarity.hpp"

namespace fewlines {

/// The left-right planarity test of de Fraysseix and Rosenstiehl, as Brandes describes it ("The left-right planarity
/// test", 2009). O(m log m); loops are not allowed.
std::optional<Rotations> left_right_rotations(const Graph& graph);

}  // namespace fewlines
