#pragma once

#include <functional>
#include <vector>

#include "base/spots.hpp"

namespace fewlines {

/// Calls `keep_apart(left, right)` once for each pair of rectangles that face each other along x and come within
/// `reach` in y. It answers whether `right` is clear of `left`, and so hides it from those further on. The left one of
/// a pair is the one that starts first. A sweep; its time grows with the rows that each rectangle spans.
void visit_facing_pairs(const std::vector<Rect>& rects, double reach, const std::function<bool(int, int)>& keep_apart);

}  // namespace fewlines
