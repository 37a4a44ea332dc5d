// Whether a table of numbers is a matrix or a list of edges. A reading counts as plausible unless it needs what few
// files have: a list of edges seldom has loops, repeats and weights of 0, and a matrix seldom has loops.
#pragma once

#include "import/tables/matrix.hpp"

namespace fewlines {

/// Two ends, a weight and a time.
inline constexpr int most_edge_columns = 4;

enum class TableKind { edges, either, matrix };

/// `matrix` is a way to see the `rows` as one.
TableKind likely_kind(const Matrix& matrix, Rows rows);

/// Whether a table is about square and mostly numbers, and has the names of its first row below it too, or else has
/// many zeros and a loop or a repeat. It is then likelier a matrix with a bad cell, or a column too many, than edges.
bool is_like_matrix(Rows rows);

}  // namespace fewlines
