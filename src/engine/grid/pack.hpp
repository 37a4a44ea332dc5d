#pragma once

#include <vector>

#include "base/geometry.hpp"

namespace fewlines {

/// Lower left corners for drawings of the given extents, in rows with their tops in line.
/// The row width is chosen for a small picture that is somewhat wider than tall. O(n log W) for a total
/// width W, after sorting.
std::vector<Point> pack(const std::vector<Point>& extents);

/// Likewise in one row.
std::vector<Point> side_by_side(const std::vector<Point>& extents);

}  // namespace fewlines
