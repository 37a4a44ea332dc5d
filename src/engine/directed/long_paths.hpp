#pragma once

#include <vector>

#include "engine/directed/course.hpp"

namespace fewlines {

/// Splits the graph into long paths, the longest first. With one entry, that is the main path. `order` is topological.
/// Sets `path`, `end_of_path` and `stays_above`. O(m + n log n).
void mark_paths(const Digraph& digraph, const std::vector<VertexId>& order, Course& course);

}  // namespace fewlines
