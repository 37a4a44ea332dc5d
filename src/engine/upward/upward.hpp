// The upward drawings of Alam, Dillencourt and Goodrich, with the source at the top. At each fork one branch goes
// straight down, and the others leave sideways and bend down. Both constructions take O(n).
#pragma once

#include <optional>

#include "engine/shape/shape.hpp"
#include "engine/upward/spq_tree.hpp"

namespace fewlines {

struct UpwardShape {
  Shape shape;
  int fewest_vertical_lines = 0;  ///< over all upward drawings; only a wish makes `shape` need more
};

/// For a series-parallel graph of degree at most 3. Parallel parts keep their written order, reversed if
/// `right_to_left`, unless a wish needs another; a single edge that would take a terminal's vertical line gives way
/// too. Nothing if the construction cannot meet the wishes.
std::optional<UpwardShape> upward_series_parallel(const Graph& graph, const Constraints& constraints,
                                                  const SpqTree& tree, bool right_to_left);

/// Likewise for a tree with at most three children a vertex.
std::optional<UpwardShape> upward_tree(const Graph& graph, const Constraints& constraints, VertexId root,
                                       bool right_to_left);

}  // namespace fewlines
