// Edge lists: a row for each edge, perhaps under a title and a header.
#include "import/tables/edge_list.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"
#include "import/tables/python.hpp"

namespace fewlines {
namespace {

/// NumPy writes every number with an exponent, and pandas adds .0 to a column that has a gap.
bool is_respelt(Rows rows, int column) {
  return std::ranges::all_of(rows, [&](const Row& row) {
    return row[column].empty() || (whole_number(row[column]) && contains(row[column], "."));
  });
}

struct Ending {
  std::string_view name;
  std::string_view datum;
};

/// The last cell of `a -> b 5`, `a -> b (5)` or `a -> b: text`.
Ending ending_of(std::string_view cell) {
  if (const std::size_t colon = cell.find(": "); colon != std::string_view::npos && colon > 0)
    return {trimmed(cell.substr(0, colon)), trimmed(cell.substr(colon + 1))};
  const std::size_t space = cell.rfind(' ');
  if (space == std::string_view::npos) return {cell, ""};
  std::string_view last = cell.substr(space + 1);
  if (!last.empty() && bracketed_length(last) == last.size()) last = last.substr(1, last.size() - 2);
  return number_in(last) ? Ending{cell.substr(0, space), last} : Ending{cell, ""};
}

/// Whether all rows end so, and no name before a link does.
bool has_data_after_links(Rows rows) {
  return std::ranges::all_of(rows, [&](const Row& row) {
    return !row.has_links || (ending_of(row[0]).datum.empty() && !ending_of(row.cells.back().text).datum.empty());
  });
}

class EdgeListReader {
 public:
  EdgeListReader(const EdgeColumns& columns, const Table& table, Reading& reading)
      : columns_(columns), table_(table), reading_(reading), data_follow_links_(has_data_after_links(columns.rows)) {
    const bool source = is_respelt(columns.rows, columns.source);
    const bool target = is_respelt(columns.rows, columns.target);
    // With both columns in the form 1.0, these are names such as those of versions.
    const bool has_exponents = contains(columns.rows[0][columns.source], "e");
    respelt_ = {source && (!target || has_exponents), target && (!source || has_exponents)};
  }

  void read() {
    reading_.builder.begin_figure("", columns_.rows.front().span);
    for (const Row& row : columns_.rows) {
      // Files that were joined repeat their header.
      if (columns_.header != nullptr && columns_.declared_order < 0 && !whole_number(row[columns_.source]) &&
          std::ranges::equal(row.cells, columns_.header->cells, {}, &Cell::text, &Cell::text))
        continue;
      row.has_links ? read_chain(row) : read_row(row);
    }
    if (reading_.figure().edges.empty()) {
      throw InputError(columns_.rows.front().span, "no row of this edge list has two names",
                       "part them by a comma, a semicolon, a tab or a space");
    }
    const int first = reading_.builder.find_vertex("0") ? 0 : 1;
    for (int i = 0; i < columns_.declared_order; ++i)
      reading_.builder.vertex(std::to_string(first + i), columns_.header->span);
    note_respelt_numbers();
  }

 private:
  void read_chain(const Row& row) {
    VertexId last = reading_.builder.vertex(row[0], row.cells[0].span);
    for (int column = 2; column < size_of(row.cells); column += 2) {
      const bool has_datum = data_follow_links_ && column + 1 == size_of(row.cells);
      const auto [name, datum] = has_datum ? ending_of(row[column]) : Ending{row[column], ""};
      const VertexId next = reading_.builder.vertex(name, row.cells[column].span);
      const Arrows arrows = link_at(row[column - 1]).value_or(Link{0, {}}).arrows;
      const EdgeId edge = reading_.builder.add_edge(std::exchange(last, next), next, row.span, arrows);
      if (!datum.empty() && !number_in(datum))
        reading_.figure().edges[edge].appearance.edit().label = reading_.label(datum, row.span);
      reading_.add_datum(edge, number_in(datum) ? "weight" : "label", datum, row.span);
    }
  }

  void check_width(const Row& row) {
    const int expected = row.dictionary.empty() ? columns_.count : 2;
    if (table_.by_spaces && size_of(row.cells) > expected) {
      throw InputError(
          row.span, fmt::format("this row has {} words, where {} are expected", row.cells.size(), expected),
          row.dictionary.empty()
              ? "put a name with a space in \"quotes\"; for a vertex and its neighbours on each row, say --from "
                "adjacency"
              : "a name with a space is lost in this form: write the list with delimiter=',', or as GraphML");
    }
    if (size_of(row.cells) > columns_.count && columns_.count == 2 && !number_in(row[2]))
      reading_.warn(row.span, "this row has more cells than the others; the first two are read as its edge");
  }

  void read_row(const Row& row) {
    check_width(row);
    std::vector<VertexId> ends;
    for (const int column : {columns_.source, columns_.target}) {
      if (row[column].empty()) continue;
      const bool is_respelt = respelt_[column == columns_.source ? 0 : 1];
      std::string name(is_respelt ? std::to_string(whole_number(row[column]).value_or(0)) : row[column]);
      if (table_.has_two_kinds) name.insert(0, column == columns_.source ? "r" : "c");
      ends.push_back(reading_.builder.vertex(name, row.cells[column].span));
    }
    if (ends.size() < 2) {
      return reading_.warn(row.span, ends.empty() ? "rows that name no vertex are left out"
                                                  : "a row with one name is read as a vertex, with no edge");
    }
    add_data(row, reading_.builder.add_edge(ends[0], ends[1], row.span, {false, table_.is_directed}));
  }

  void add_data(const Row& row, EdgeId id) {
    std::vector<Datum> data = data_of(row.dictionary);
    for (int column = columns_.first; column < size_of(row.cells); ++column) {
      if (column == columns_.source || column == columns_.target) continue;
      const std::string_view name = columns_.declared_order < 0 ? columns_.name_of(column) : "";
      const bool is_weight =
          column == columns_.first + 2 && number_in(row[column]) && (name.empty() || whole_number(name));
      data.push_back({is_weight      ? "weight"
                      : name.empty() ? std::to_string(column + 1)
                                     : std::string(name),
                      std::string(row[column])});
      if (name.empty() && !is_weight && !number_in(row[column]) && !row[column].empty() &&
          reading_.options.edge_label.empty())
        reading_.warn(row.span, "the first two cells of a row are read as its edge, and the others are left out",
                      fmt::format("--edge-label={} shows the next", column + 1));
    }
    Edge& edge = reading_.figure().edges[id];
    for (const auto& [key, value] : data) {
      if (lower_case(key) == "label" && !value.empty()) edge.appearance.edit().label = reading_.label(value, row.span);
      if (lower_case(key) == "type") edge.arrows.at_target = lower_case(value) == "directed";
    }
    for (const auto& [key, value] : data) reading_.add_datum(id, key, value, row.span);
  }

  /// Names are text, but a spreadsheet respells numbers as it likes.
  void note_respelt_numbers() {
    std::map<double, const Vertex*> first_with;
    for (const Vertex& vertex : reading_.figure().vertices) {
      const std::optional<double> number = parse_number(vertex.name);
      if (!number || *number > 1e15) continue;
      const auto [first, is_new] = first_with.emplace(*number, &vertex);
      if (is_new) continue;
      return reading_.warn(vertex.span, fmt::format("{} and {} are read as two vertices",
                                                    in_quotes(first->second->name), in_quotes(vertex.name)));
    }
  }

  const EdgeColumns& columns_;
  const Table& table_;
  Reading& reading_;
  bool data_follow_links_;
  std::array<bool, 2> respelt_{};  ///< sources and targets
};

}  // namespace

void add_edge_list(const EdgeColumns& columns, const Table& table, Reading& reading) {
  if (!columns.rows.empty()) EdgeListReader(columns, table, reading).read();
}

void read_edge_list(std::string_view text, Reading& reading) {
  const Table table = read_table(text, reading);
  if (!table.rows.empty()) add_edge_list(edge_columns(table, Declared::yes, reading), table, reading);
}

}  // namespace fewlines
