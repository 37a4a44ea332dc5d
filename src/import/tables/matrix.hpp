// Adjacency matrices, with or without names along the top and the side.
#pragma once

#include "import/tables/table.hpp"

namespace fewlines {

struct Matrix {
  Rows rows;  ///< of values, each perhaps after its name
  const Row* top = nullptr;
  bool has_side = false;
  int columns = 0;
  bool is_triangle = false;  ///< only what lies up to the diagonal is written

  int order() const { return size_of(rows); }
  bool is_square() const { return order() == columns; }
  std::string_view cell(int row, int column) const { return rows[row][column + (has_side ? 1 : 0)]; }
  /// 0 where there is no edge.
  double value(int row, int column) const;
  /// Empty if it has none.
  std::vector<std::string_view> top_names() const;
  std::vector<std::string_view> side_names() const;
  /// Whether the top and the side have the same names, in any order.
  bool names_agree() const;
};

/// The likeliest way to see a table as a matrix, if there is one. A square one is preferred.
std::optional<Matrix> as_matrix(const Table& table, const ReadOptions& options);

/// Adds its figure. One that is not square joins its rows to its columns. Throws InputError.
void add_matrix(const Matrix& matrix, Reading& reading);

}  // namespace fewlines
