// Judges a drawing with straight edges from its coordinates, with none of the geometry of the engine.
#pragma once

#include <string>

#include "engine/layout/layout.hpp"
#include "figure/figure.hpp"

namespace fewlines::testing {

/// The first fault, or an empty text: vertices at one place, a straight edge through a vertex, a covering line that is
/// none, or a row, a column or a frame that is not as wished. `turns` are those of `rotate`.
std::string straight_fault_of(const Figure& figure, const LaidOut& laid_out, int turns);

}  // namespace fewlines::testing
