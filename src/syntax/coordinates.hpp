// Values that are pairs of numbers. Each function throws InputError.
#pragma once

#include <array>
#include <vector>

#include "engine/problem/problem.hpp"
#include "syntax/syntax_tree.hpp"

namespace fewlines {

/// (0, 1.5)
SketchPosition read_position(Syntax value);
/// One such position, or any number of them in braces.
std::vector<SketchPosition> read_positions(Syntax value);
Point read_extent(Syntax value);
std::array<int, 2> read_tracks(Syntax value);

}  // namespace fewlines
