// Whether a table is a list of edges, a matrix or an adjacency list. A reading counts as plausible unless it needs
// what few files have: a list of edges seldom has loops, repeats and weights of 0, and a matrix seldom has loops.
#include <algorithm>
#include <map>
#include <set>

#include "base/text.hpp"
#include "import/foreign/listed_graph.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"
#include "import/tables/edge_list.hpp"
#include "import/tables/matrix.hpp"

namespace fewlines {
namespace {

/// Two ends, a weight and a time.
constexpr int most_edge_columns = 4;

enum class Verdict { edges, either, matrix };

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

Verdict judge_oblong(const Matrix& matrix, const AsEdges& edges, const AsMatrix& survey) {
  const bool has_named_rows = !are_numbers(matrix.side_names());
  const bool is_sparse = 3 * survey.zeros >= 1LL * matrix.order() * matrix.columns;
  if (!is_sparse || matrix.order() < 2 || !edges.has_zero_datum) return Verdict::edges;
  return (has_named_rows && matrix.top != nullptr) ||
                 (matrix.columns > 2 && (has_named_rows || edges.has_loop_or_repeat))
             ? Verdict::either
             : Verdict::edges;
}

Verdict judge_square(const Matrix& matrix, const AsEdges& edges, const AsMatrix& survey) {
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
    return Verdict::either;
  if (order < 2 || (edges.is_ordinary() && order <= most_edge_columns) || (has_odd_names && (order == 2 || !is_plain)))
    return Verdict::edges;
  if (order == 2 && !has_named_rows && !edges.has_fractional_end)
    return survey.is_loopless || survey.is_binary ? Verdict::either : Verdict::edges;
  if (is_plain &&
      (survey.is_symmetric || order > 3 || has_named_rows || edges.has_loop_or_repeat || edges.has_fractional_end))
    return Verdict::matrix;
  if (edges.has_fractional_end) return survey.zeros > 0 || order > 3 ? Verdict::matrix : Verdict::either;
  if (edges.has_zero_datum)
    return order > most_edge_columns && survey.zeros >= order ? Verdict::matrix : Verdict::either;
  return order > 3 ? Verdict::either : Verdict::edges;
}

Verdict judge(const Matrix& matrix, Rows rows) {
  // Unless these are the numbers that pandas gives to the rows and columns of a short list of edges.
  const bool may_be_frame =
      matrix.order() > 1 && matrix.order() < 4 && matrix.rows[0][0] == "0" && is_numbering(matrix.side_names());
  if (matrix.is_triangle || (matrix.names_agree() && !may_be_frame)) return Verdict::matrix;
  if (has_edge_header(rows)) return Verdict::edges;
  return (matrix.is_square() ? judge_square : judge_oblong)(matrix, as_edges(matrix), survey_of(matrix));
}

/// Whether a table is about square and mostly numbers, and has the names of its first row below it too, or else has
/// many zeros and a loop or a repeat. It is then likelier a matrix with a bad cell, or a column too many, than edges.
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

/// What the cells after the first two of each row are like.
struct Extras {
  int count = 0;
  int words = 0;
  int vertices = 0;    ///< that stand among the first two of some row
  int look_alike = 0;  ///< words in the style of a vertex
  bool are_whole = true;
  bool is_ragged = false;
  bool heads_differ = true;
  bool is_tag = false;  ///< one word in lower case, which recurs
};

Extras extras_of(Rows rows) {
  std::set<std::string_view> heads;
  std::set<std::string_view> ends;
  std::set<int> styles;
  Extras extras;
  for (const Row& row : rows) {
    extras.heads_differ = heads.insert(row[0]).second && extras.heads_differ;
    extras.is_ragged |= row.cells.size() != rows[0].cells.size();
    ends.insert({row[0], row[1]});
    styles.insert({style_of_name(row[0]), style_of_name(row[row[1].empty() ? 0 : 1])});
  }
  std::set<std::string_view> different;
  for (const Row& row : rows) {
    for (int column = 2; column < size_of(row.cells); ++column) {
      const std::string_view cell = row[column];
      if (cell.empty()) continue;
      const bool is_word = !number_in(cell);
      ++extras.count;
      extras.words += is_word ? 1 : 0;
      extras.vertices += ends.contains(cell) ? 1 : 0;
      extras.look_alike += is_word && styles.contains(style_of_name(cell)) ? 1 : 0;
      extras.are_whole = extras.are_whole && (is_word || std::ranges::all_of(cell, is_digit));
      if (is_word) extras.is_tag |= !different.insert(cell).second && style_of_name(cell) == style_of_name("word");
    }
  }
  return extras;
}

/// Whether each row lists the neighbours of its first cell, and each of those lists it in turn.
bool is_mirrored(Rows rows) {
  std::map<std::string_view, VertexId> heads;
  for (const Row& row : rows) heads.emplace(row[0], VertexId(size_of(heads)));
  std::vector<Entry> entries;
  for (const Row& row : rows) {
    for (int column = 1; column < size_of(row.cells); ++column) {
      const auto neighbour = heads.find(row[column]);
      if (neighbour == heads.end()) return false;
      add_entry(entries, {heads[row[0]], neighbour->second, row.span});
    }
  }
  return is_symmetric(entries);
}

bool may_list_neighbours(Rows rows, bool by_spaces) {
  const Extras extras = extras_of(rows);
  if (extras.count == 0) return false;
  if (extras.words == 0)
    return extras.heads_differ && extras.are_whole &&
           ((extras.is_ragged && 2 * extras.vertices >= extras.count) || (rows.size() > 2 && is_mirrored(rows)));
  if (!by_spaces && !extras.heads_differ) return false;
  return 2 * extras.vertices >= extras.words ||
         (extras.look_alike > 0 && (extras.is_ragged || (by_spaces && !extras.is_tag)));
}

/// Whether the second cells are a few words that no other column has, between names that may recur.
bool may_name_interactions(Rows rows) {
  std::set<std::string_view> kinds;
  std::set<std::string_view> sources;
  for (const Row& row : rows) {
    if (row.cells.size() == 2 || number_in(row[1])) return false;
    sources.insert(row[0]);
    if (row.cells.size() > 2) kinds.insert(row[1]);
  }
  const auto is_kind = [&](const Row& row) { return kinds.contains(row[0]) || kinds.contains(row[2]); };
  const bool leads_on =
      std::ranges::any_of(rows, [&](const Row& row) { return sources.contains(row[2]) && !number_in(row[2]); });
  return leads_on && kinds.size() < rows.size() && std::ranges::none_of(rows, is_kind);
}

bool is_sif(Rows rows) {
  const auto has_known_kind = [](const Row& row) {
    return row.cells.size() > 2 && (is_among(row[1], "pp pd pr rc cr gl pm mp") || row[1] == "interacts with");
  };
  return std::ranges::any_of(rows, has_known_kind) &&
         std::ranges::all_of(rows, [&](const Row& row) { return row.cells.size() == 1 || has_known_kind(row); });
}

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
void read_table_as(Verdict in_doubt, std::string_view text, Reading& reading) {
  const Table table = read_table(text, reading);
  if (table.rows.empty()) return;
  if (table.lists_edges) return add_edge_list(edge_columns(table, Declared::yes, reading), table, reading);
  if (const std::optional<Matrix> matrix = as_matrix(table, reading.options)) {
    Verdict verdict = judge(*matrix, table.rows);
    if (verdict == Verdict::either && matrix->order() > 2 && is_mirrored(table.rows)) verdict = Verdict::edges;
    if (verdict == Verdict::matrix) return add_matrix(*matrix, reading);
    const bool is_doubtful =
        verdict == Verdict::either && (in_doubt == Verdict::either || matrix->columns > most_edge_columns);
    if (is_doubtful && !turned_upright(table)) throw or_edges(table, "an adjacency matrix", "--from matrix");
  }
  if (const std::optional<Table> upright = turned_upright(table)) {
    reading.warn(table.rows[0].span, "the first row is read as the sources, and the second as the targets",
                 "if each row is an edge, say --from edges");
    return add_edge_list({upright->rows}, *upright, reading);
  }
  if (in_doubt == Verdict::either && is_like_matrix(table.rows))
    throw or_edges(table, "an adjacency matrix with a flaw", "--from matrix");
  const bool may_be_sif = table.by_spaces || contains(text, "\t");
  if (may_be_sif && is_sif(table.rows)) return read_sif(text, reading);
  const EdgeColumns columns = edge_columns(table, Declared::no, reading);
  refuse_other_lists(table, columns, may_be_sif, reading.options);
  add_edge_list(columns, table, reading);
}

}  // namespace

void read_any_table(std::string_view text, Reading& reading) { read_table_as(Verdict::either, text, reading); }

void read_likely_edge_list(std::string_view text, Reading& reading) { read_table_as(Verdict::edges, text, reading); }

}  // namespace fewlines
