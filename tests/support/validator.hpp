// Judges a drawing from its coordinates alone, grid point by grid point, with none of the engine's code.
#pragma once

#include <string>

#include "engine/layout/layout.hpp"
#include "figure/figure.hpp"

namespace fewlines::testing {

/// The first fault of a drawing, or an empty text: an overlap, a count that is off, a cover that misses a vertex,
/// a bound above its count, a wish that is not met, or an arrow against the flow. `turns` are those of `rotate`.
std::string fault_of(const Figure& figure, const LaidOut& laid_out, int turns = 0);

}  // namespace fewlines::testing
