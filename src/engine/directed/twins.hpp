#pragma once

#include <vector>

#include "engine/directed/course.hpp"

namespace fewlines {

/// Finds the branches at each vertex that are equal, or nearly so, and the vertices that belong on one level. `order`
/// is topological. The paths are marked. Sets `twins`, `twin_weight`, `in_line` and `peers`. Does nothing past
/// `most_vertices_compared`. O(n m).
void mark_twins(const Digraph& digraph, const std::vector<VertexId>& order, Course& course);

}  // namespace fewlines
