// Reads a table of unknown kind as a list of edges or as a matrix, and asks the author where it could be either.
#include <algorithm>

#include "base/text.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"
#include "import/tables/cell_names.hpp"
#include "import/tables/edge_list.hpp"
#include "import/tables/lists_or_edges.hpp"
#include "import/tables/matrix.hpp"
#include "import/tables/matrix_or_edges.hpp"

namespace fewlines {
namespace {

/// The sources in one row and the targets in a second, as graph learning keeps them.
std::optional<Table> turned_upright(const Table& table) {
  const auto is_numbers = [](const Row& row) {
    return std::ranges::all_of(row.cells, [](const Cell& cell) { return whole_number(cell.text).has_value(); });
  };
  const Rows rows = table.rows;
  if (rows.size() != 2 || rows[0].cells.size() != rows[1].cells.size() || !std::ranges::all_of(rows, is_numbers))
    return std::nullopt;
  const bool has_loop = rows[0][0] == rows[0][1] || rows[1][0] == rows[1][1];
  if (size_of(rows[0].cells) < (has_loop ? 4 : 5)) return std::nullopt;
  Table upright;
  for (int column = 0; column < size_of(rows[0].cells); ++column)
    upright.rows.push_back({{rows[0].cells[column], rows[1].cells[column]}, rows[0].cells[column].span});
  return upright;
}

InputError or_edges(const Table& table, std::string_view other, std::string_view flag) {
  return ambiguity(table.rows[0].span, other, flag, "a list of edges", "--from edges");
}

void refuse_other_lists(const Table& table, const EdgeColumns& columns, bool may_be_sif, const ReadOptions& options) {
  const bool is_plain =
      std::ranges::none_of(table.rows, [](const Row& row) { return row.has_links || !row.dictionary.empty(); });
  if (!is_plain || columns.first > 0 || has_edge_header(table.rows) || options.header == true || columns.rows.empty())
    return;
  if (may_be_sif && may_name_interactions(columns.rows)) throw or_edges(table, "a list of interactions", "--from sif");
  const bool is_named = columns.header != nullptr && size_of(columns.header->cells) == columns.count;
  if (is_named || !may_list_neighbours(columns.rows, table.by_spaces)) return;
  const bool has_verb = may_be_sif && style_of_name(columns.rows[0][1]) != style_of_name(columns.rows[0][0]);
  throw or_edges(table, "an adjacency list",
                 has_verb ? "--from sif if the second word is the kind of edge, --from adjacency" : "--from adjacency");
}

/// `in_doubt` is what a table that could be a matrix or a list of edges is taken for.
void read_table_as(TableKind in_doubt, std::string_view text, Reading& reading) {
  const Table table = read_table(text, reading);
  if (table.rows.empty()) return;
  if (table.lists_edges) return add_edge_list(edge_columns(table, Declared::yes, reading), table, reading);
  if (const std::optional<Matrix> matrix = as_matrix(table, reading.options)) {
    TableKind kind = likely_kind(*matrix, table.rows);
    if (kind == TableKind::either && matrix->order() > 2 && is_mirrored(table.rows)) kind = TableKind::edges;
    if (kind == TableKind::matrix) return add_matrix(*matrix, reading);
    const bool is_doubtful =
        kind == TableKind::either && (in_doubt == TableKind::either || matrix->columns > most_edge_columns);
    if (is_doubtful && !turned_upright(table)) throw or_edges(table, "an adjacency matrix", "--from matrix");
  }
  if (const std::optional<Table> upright = turned_upright(table)) {
    reading.warn(table.rows[0].span, "the first row is read as the sources, and the second as the targets",
                 "if each row is an edge, say --from edges");
    return add_edge_list({{upright->rows}}, *upright, reading);
  }
  if (in_doubt == TableKind::either && is_like_matrix(table.rows))
    throw or_edges(table, "an adjacency matrix with a flaw", "--from matrix");
  const bool may_be_sif = table.by_spaces || contains(text, "\t");
  if (may_be_sif && is_sif(table.rows)) return read_sif(text, reading);
  const EdgeColumns columns = edge_columns(table, Declared::no, reading);
  refuse_other_lists(table, columns, may_be_sif, reading.options);
  add_edge_list(columns, table, reading);
}

}  // namespace

void read_any_table(std::string_view text, Reading& reading) { read_table_as(TableKind::either, text, reading); }

void read_likely_edge_list(std::string_view text, Reading& reading) { read_table_as(TableKind::edges, text, reading); }

}  // namespace fewlines
