#pragma once

#include <vector>

#include "base/geometry.hpp"

namespace fewlines {

/// Lower left corners for drawings of the given extents, in rows with their tops in line.
/// The row width is chosen for a small picture that is somewhat wider than tall. O(n log W) for a total
/// width W, after sorting. The tallest may come first, unless it `keeps_order`.
std::vector<Point> pack(const std::vector<Point>& extents, bool keeps_order = false);

/// Likewise in their order, with a new row at each of the sorted `starts`.
std::vector<Point> pack_in_rows(const std::vector<Point>& extents, const std::vector<int>& starts);

}  // namespace fewlines
