#include "import/tables/matrix_or_edges.hpp"

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "import/foreign/words.hpp"
#include "import/tables/header_row.hpp"

namespace fewlines {
namespace {

/// The oddities of a table of numbers as a list of edges.
struct AsEdges {
  bool has_fractional_end = false;
  bool has_loop_or_repeat = false;
  bool has_zero_datum = false;

  bool is_ordinary() const { return !has_fractional_end && !has_loop_or_repeat && !has_zero_datum; }
};

bool are_numbers(const std::vector<std::string_view>& names) { return std::ranges::all_of(names, is_number); }

/// Whether the rows, as undirected edges with their ends from the column `first` on, have a loop or an edge twice.
bool has_loop_or_repeat(Rows rows, int first) {
  std::set<std::pair<std::string_view, std::string_view>> pairs;
  for (const Row& row : rows) {
    const std::string_view from = row[first];
    const std::string_view to = row[first + 1];
    if (from == to || !pairs.emplace(std::min(from, to), std::max(from, to)).second) return true;
  }
  return false;
}

AsEdges as_edges(const Matrix& matrix) {
  // Numbers along the top would be one more edge, and numbers along both top and side those of pandas.
  const int first = matrix.top != nullptr && matrix.has_side && is_numbering(matrix.side_names()) ? 1 : 0;
  const bool top_is_edge = matrix.top != nullptr && !matrix.has_side && are_numbers(matrix.top_names());
  const Rows rows = top_is_edge ? Rows(matrix.top, matrix.order() + 1) : matrix.rows;
  AsEdges oddities{.has_loop_or_repeat = has_loop_or_repeat(rows, first)};
  for (const Row& row : rows) {
    for (int column = first; column < size_of(row.cells); ++column) {
      if (column < first + 2)
        oddities.has_fractional_end |= (column > 0 || !matrix.has_side) && !whole_number(row[column]);
      if (column >= first + 2) oddities.has_zero_datum |= number_in(row[column]).value_or(0) == 0;
    }
  }
  return oddities;
}

struct AsMatrix {
  bool is_symmetric = true;
  bool is_loopless = true;
  bool is_binary = true;
  long long zeros = 0;
};

AsMatrix survey_of(const Matrix& matrix) {
  AsMatrix survey{.zeros = 1LL * matrix.order() * matrix.columns};
  for (int row = 0; row < matrix.order(); ++row) {
    for (int column = 0; column < size_of(matrix.rows[row].cells) - (matrix.has_side ? 1 : 0); ++column) {
      const double value = matrix.value(row, column);
      if (value == 0) continue;
      survey.is_symmetric = survey.is_symmetric && matrix.is_square() && value == matrix.value(column, row);
      survey.is_loopless = survey.is_loopless && row != column;
      survey.is_binary = survey.is_binary && value == 1;
      --survey.zeros;
    }
  }
  return survey;
}

TableKind kind_of_oblong(const Matrix& matrix, const AsEdges& edges, const AsMatrix& survey) {
  const bool has_named_rows = !are_numbers(matrix.side_names());
  const bool is_sparse = 3 * survey.zeros >= 1LL * matrix.order() * matrix.columns;
  if (!is_sparse || matrix.order() < 2 || !edges.has_zero_datum) return TableKind::edges;
  return (has_named_rows && matrix.top != nullptr) ||
                 (matrix.columns > 2 && (has_named_rows || edges.has_loop_or_repeat))
             ? TableKind::either
             : TableKind::edges;
}

TableKind kind_of_square(const Matrix& matrix, const AsEdges& edges, const AsMatrix& survey) {
  const int order = matrix.order();
  const bool has_named_rows = !are_numbers(matrix.side_names());
  const bool is_plain = survey.is_loopless || survey.is_symmetric || survey.is_binary;
  const auto are_odd = [](const std::vector<std::string_view>& names) {
    return !names.empty() && are_numbers(names) && !is_numbering(names);
  };
  const bool has_odd_names = are_odd(matrix.top_names()) || are_odd(matrix.side_names());
  // Vertices are seldom written 0.0, so this is no ordinary pair of edges.
  if (order == 2 && survey.is_loopless && contains(matrix.cell(0, 0), ".") && !edges.has_fractional_end &&
      !has_named_rows)
    return TableKind::either;
  if (order < 2 || (edges.is_ordinary() && order <= most_edge_columns) || (has_odd_names && (order == 2 || !is_plain)))
    return TableKind::edges;
  if (order == 2 && !has_named_rows && !edges.has_fractional_end)
    return survey.is_loopless || survey.is_binary ? TableKind::either : TableKind::edges;
  if (is_plain &&
      (survey.is_symmetric || order > 3 || has_named_rows || edges.has_loop_or_repeat || edges.has_fractional_end))
    return TableKind::matrix;
  if (edges.has_fractional_end) return survey.zeros > 0 || order > 3 ? TableKind::matrix : TableKind::either;
  if (edges.has_zero_datum)
    return order > most_edge_columns && survey.zeros >= order ? TableKind::matrix : TableKind::either;
  return order > 3 ? TableKind::either : TableKind::edges;
}

}  // namespace

TableKind likely_kind(const Matrix& matrix, Rows rows) {
  // Unless these are the numbers that pandas gives to the rows and columns of a short list of edges.
  const bool may_be_frame =
      matrix.order() > 1 && matrix.order() < 4 && matrix.rows[0][0] == "0" && is_numbering(matrix.side_names());
  if (matrix.is_triangle || (matrix.names_agree() && !may_be_frame)) return TableKind::matrix;
  if (has_edge_header(rows)) return TableKind::edges;
  return (matrix.is_square() ? kind_of_square : kind_of_oblong)(matrix, as_edges(matrix), survey_of(matrix));
}

bool is_like_matrix(Rows rows) {
  const int width = size_of(rows.back().cells);
  if (width < 3 || rows.size() < 3 || std::abs(size_of(rows) - width) > 2 || has_edge_header(rows)) return false;
  std::set<std::string_view> on_top;
  for (const Cell& cell : rows[0].cells) on_top.insert(cell.text);
  long long cells = 0;
  long long words = 0;
  long long zeros = 0;
  int names_from_top = 0;
  for (const Row& row : rows) {
    for (int column = 0; column < size_of(row.cells) && &row != rows.data(); ++column, ++cells) {
      const bool is_word = !row[column].empty() && !number_in(row[column]);
      words += is_word ? 1 : 0;
      zeros += column >= 2 && number_in(row[column]) == 0 ? 1 : 0;
      names_from_top += is_word && on_top.erase(row[column]) > 0 ? 1 : 0;
    }
  }
  const long long others = size_of(rows) - 1;
  const bool is_sparse =
      3 * zeros >= cells - 2 * others && zeros > 1 && (has_loop_or_repeat(rows, 0) || width >= most_edge_columns);
  return 2 * words <= cells && (names_from_top >= 3 || (is_sparse && words < 2 * others));
}

}  // namespace fewlines
