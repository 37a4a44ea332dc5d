#include "import/tables/row_forms.hpp"

#include <algorithm>
#include <set>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/words.hpp"
#include "import/tables/python.hpp"

namespace fewlines {
namespace {

bool is_link(const Cell& cell) {
  const std::optional<Link> link = link_at(cell.text);
  return !cell.is_quoted && (cell.text == "-" || (link && link->length == cell.text.size()));
}

bool has_link_within(const Cell& cell) {
  return !cell.is_quoted && (contains(cell.text, "->") || contains(cell.text, "--") || contains(cell.text, "<-") ||
                             contains(cell.text, "→"));
}

/// Parts `a->b` at its links.
void part_at_links(Row& row, std::string_view text) {
  std::vector<Cell> cells;
  for (Cell& cell : row.cells) {
    const bool stays = !has_link_within(cell);
    std::string_view rest = stays ? "" : text.substr(cell.span.begin, cell.span.end - cell.span.begin);
    if (rest.empty()) cells.push_back(std::move(cell));
    while (!rest.empty()) {
      std::size_t length = link_at(rest).value_or(Link{0, {}}).length;
      const bool at_link = length > 0;
      while (!at_link && length < rest.size() && !link_at(rest.substr(length))) ++length;
      if (size_of(cells) == limits::columns) throw LimitError(row.span, "cells in a row", limits::columns);
      cells.push_back(cell_of(rest.substr(0, length), span_of(rest.substr(0, length), text)));
      rest.remove_prefix(length);
    }
  }
  row.cells = std::move(cells);
}

/// Between links, the words of a name are one cell.
void join_between_links(Row& row, bool by_spaces) {
  const auto link = std::ranges::find_if(row.cells, is_link);
  if (link == row.cells.begin() || link == row.cells.end() || is_link(row.cells.back()) || !row.dictionary.empty())
    return;
  if (!by_spaces && (row.cells.size() != 3 || !is_link(row.cells[1]))) return;
  std::vector<Cell> cells;
  for (const Cell& cell : row.cells) {
    if (cells.empty() || is_link(cell) == (cells.size() % 2 == 1)) {
      cells.push_back(cell);
    } else if (is_link(cell)) {
      return;
    } else {
      cells.back().text += " " + cell.text;
      cells.back().span.end = cell.span.end;
    }
  }
  row.cells = std::move(cells);
  row.has_links = true;
}

/// Rows that are each a tuple, as Python prints edges, or a pair and a number, as SciPy prints a sparse matrix.
void unpack_tuples(std::vector<Row>& rows) {
  const auto is_packed = [](const Row& row) {
    const bool stands_alone = row.cells.size() == 1 || (row.cells.size() == 2 && number_in(row[1]) && row.is_indented);
    return stands_alone && row.dictionary.empty() && bracketed_length(row[0]) == row[0].size() &&
           items_of(row[0]).size() >= 2;
  };
  if (!std::ranges::all_of(rows, is_packed)) return;
  for (Row& row : rows) {
    const Cell tuple = row.cells[0];
    std::vector<Cell> cells;
    for (const std::string_view item : items_of(tuple.text)) {
      if (!item.starts_with('{')) cells.push_back(cell_of(python_value(item), tuple.span, true));
    }
    if (cells.size() < 2 || cells.back().text.empty()) continue;
    if (row.cells.size() == 2) cells.push_back(row.cells[1]);
    row.cells = std::move(cells);
  }
}

/// A table that a spreadsheet holds from its second column on.
void drop_empty_columns(std::vector<Row>& rows) {
  std::ptrdiff_t empty = limits::columns;
  for (const Row& row : rows) {
    const auto filled = std::ranges::find_if(row.cells, [](const Cell& cell) { return !cell.text.empty(); });
    empty = std::min(empty, filled - row.cells.begin());
  }
  for (Row& row : rows) row.cells.erase(row.cells.begin(), row.cells.begin() + empty);
}

/// Rows such as `a-b 5` or `a->b,5`, where some name recurs.
void part_first_cells(std::vector<Row>& rows) {
  const auto link_in = [](std::string_view cell) {
    for (std::size_t at = 1; at + 1 < cell.size(); ++at) {
      if (const std::optional<Link> link = link_at(cell.substr(at))) return cell.substr(at, link->length);
    }
    const bool has_one_hyphen = std::ranges::count(cell, '-') == 1 && !cell.starts_with('-') && !number_in(cell);
    return has_one_hyphen ? cell.substr(cell.find('-'), 1) : "";
  };
  std::vector<std::array<std::string_view, 3>> parted;
  std::set<std::string_view> sources;
  for (const Row& row : rows) {
    const std::string_view link = link_in(row[0]);
    if (link.empty() || row.cells[0].is_quoted || row.cells.size() > 2 ||
        (row.cells.size() == 2 && !number_in(row[1])) || !row.dictionary.empty())
      return;
    const auto at = static_cast<std::size_t>(link.data() - row[0].data());
    parted.push_back({trimmed(row[0].substr(0, at)), link, trimmed(row[0].substr(at + link.size()))});
    if (parted.back()[2].empty()) return;
    sources.insert(parted.back()[0]);
  }
  if (std::ranges::none_of(parted, [&](const auto& parts) {
        return parts[1] != "-" || (parts[2] != parts[0] && sources.contains(parts[2]));
      }))
    return;
  for (int i = 0; i < size_of(rows); ++i) {
    std::vector<Cell> cells;
    for (const std::string_view part : parted[i]) cells.push_back(cell_of(part, rows[i].span));
    if (rows[i].cells.size() == 2) cells.back().text += " " + rows[i].cells[1].text;
    rows[i].cells = std::move(cells);
    rows[i].has_links = true;
  }
}

/// A square of binary digits with nothing between them, perhaps under its size.
void part_bits(std::vector<Row>& rows) {
  const int first =
      rows.size() > 3 && rows[0].cells.size() == 1 && whole_number(rows[0][0]) == size_of(rows) - 1 ? 1 : 0;
  const auto is_bits = [&](const Row& row) {
    return row.cells.size() == 1 && size_of(row[0]) == size_of(rows) - first &&
           row[0].find_first_not_of("01") == std::string_view::npos;
  };
  if (rows.size() < 3 || !std::all_of(rows.begin() + first, rows.end(), is_bits)) return;
  rows.erase(rows.begin(), rows.begin() + first);
  for (Row& row : rows) {
    const std::string bits(row[0]);
    row.cells.clear();
    for (const char bit : bits) row.cells.push_back({{bit}, row.span});
  }
}

/// The colon of `a b: 5`, or the semicolon of `a b;`, if each row has it.
void drop_mark(std::vector<Row>& rows, char mark, bool is_last) {
  const auto marked_cell = [&](Row& row) {
    return row.cells.size() < 2 ? nullptr : &row.cells[is_last ? row.cells.size() - 1 : 1];
  };
  const auto is_marked = [&](Row& row) {
    const Cell* cell = marked_cell(row);
    return cell != nullptr && !cell->is_quoted && cell->text.size() > 1 && cell->text.ends_with(mark);
  };
  if (!std::ranges::all_of(rows, is_marked)) return;
  for (Row& row : rows) marked_cell(row)->text.pop_back();
}

/// R puts every name in quotes, but not the NA that stands for none.
void drop_missing_names(std::vector<Row>& rows) {
  const auto is_missing = [](const Cell& cell) { return !cell.is_quoted && cell.text == "NA"; };
  const auto is_as_r_writes = [&](const Cell& cell) {
    return cell.is_quoted || is_missing(cell) || number_in(cell.text);
  };
  const auto has_quotes = [&](const Row& row) {
    return row.cells[0].is_quoted && std::ranges::all_of(row.cells, is_as_r_writes);
  };
  if (!std::ranges::all_of(rows, has_quotes)) return;
  for (Row& row : rows) {
    for (Cell& cell : row.cells) cell.text.resize(is_missing(cell) ? 0 : cell.text.size());
  }
}

/// Of a table in Markdown.
bool is_rule(const Row& row) {
  const auto is_dashes = [](const Cell& cell) { return cell.text.find_first_not_of("-:+=") == std::string::npos; };
  return std::ranges::all_of(row.cells, is_dashes) && row.cells.back().text.size() >= 3 && !row.cells.back().is_quoted;
}

}  // namespace

void simplify_rows(Table& table, std::string_view text) {
  std::vector<Row>& rows = table.rows;
  std::erase_if(rows, is_rule);
  if (table.by_spaces) drop_mark(rows, ';', true);
  if (table.by_spaces) drop_mark(rows, ':', false);
  const auto is_tight_link = [](const Row& row) { return row.cells.size() == 1 && has_link_within(row.cells[0]); };
  const bool has_tight_links = table.by_spaces && std::ranges::any_of(rows, is_tight_link);
  for (Row& row : rows) {
    if (has_tight_links) part_at_links(row, text);
    join_between_links(row, table.by_spaces);
  }
  drop_empty_columns(rows);
  part_first_cells(rows);
  unpack_tuples(rows);
  part_bits(rows);
  drop_missing_names(rows);
}

}  // namespace fewlines
