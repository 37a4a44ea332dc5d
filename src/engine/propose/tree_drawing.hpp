// Ordinary trees on the grid: a row for each level, and children in the order of their edges.
#pragma once

#include <optional>

#include "engine/analyse/trees.hpp"
#include "engine/propose/proposal.hpp"

namespace fewlines {

/// Neighbours are two steps apart, so that a parent can stand between them. With joined forks so are the levels, and
/// the edges to the children share their first piece and the line of their second. Further edges have no routes yet.
/// With `keeps_subtrees_apart`, each subtree has a rectangle to itself. O(n log n).
Drawing tidy_drawing(const Problem& problem, const Graph& graph, const Trees& trees, bool keeps_subtrees_apart = false);

/// Routes the edges of the trees anew, wherever their vertices stand. The line after each row must be free.
void add_tree_routes(const Graph& graph, const Trees& trees, Drawing& cells);

/// Nothing unless a drawing has trees, with all their edges routed as above.
std::optional<Trees> trees_shown(const Problem& problem, const Graph& graph, const Drawing& cells, const Goal& goal);

}  // namespace fewlines
