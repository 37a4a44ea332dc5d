// Orders for the search to start from. In each, the edges of a vertical line have neighbouring columns.
#pragma once

#include "base/random.hpp"
#include "engine/directed/course.hpp"
#include "engine/directed/ordering.hpp"

namespace fewlines {

/// As a depth-first walk meets them, which gives a tree or a structured program no crossing. Without `random` it takes
/// the edges in written order. O(m log m).
Orders walked_orders(const Digraph& digraph, const Course& course, Random* random);

/// The order from left to right that the vertices start in. A graph that is much wider than high needs the second.
enum class Spread { as_walked, end_to_end };

/// Rows by level, and each vertex near the mean of its neighbours. This suits a large graph with many sources.
/// O(m log m).
Orders levelled_orders(const Digraph& digraph, const Course& course, Spread spread, Random& random);

}  // namespace fewlines
