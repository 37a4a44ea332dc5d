#pragma once

#include "engine/line_search/selection.hpp"

namespace fewlines {

/// The selection without a cycle that has the fewest lines, by a dynamic program over series, parallel and leaf
/// reductions, in O(n). That is the smallest cover for trees and at degree 3. Nothing if the graph does not reduce to a
/// vertex, or has a box.
std::optional<Selection> lines_by_reduction(const LineRules& rules);

}  // namespace fewlines
