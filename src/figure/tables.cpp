#include "figure/tables.hpp"

#include <algorithm>
#include <map>

namespace fewlines {
namespace {

/// From the border of the whole.
int distance_to(Heading side, Box cell) {
  return depth_along(side, on_side(whole_cell, side, {}) - on_side(cell, side, {}));
}

void give_names(std::vector<FieldSite>& sites) {
  std::map<std::string_view, FieldSite*> named;
  for (const bool is_own : {true, false}) {
    for (FieldSite& site : sites) {
      const Field& field = *site.field;
      if (field.name.empty() == is_own || !(is_own || field.text.kind == Text::Kind::plain)) continue;
      const std::string_view name = is_own ? field.name : field.text.content;
      if (name.empty()) continue;
      const auto [first, is_new] = named.try_emplace(name, &site);
      if (is_new) site.name = name;
      if (!is_new && first->second->field->name.empty() != is_own) first->second->is_ambiguous = true;
    }
  }
}

}  // namespace

std::vector<TableCell> cells_of(const Field& table) {
  std::vector<TableCell> cells;
  std::vector<int> taken_until;  // for each column, the first row that is free
  std::vector<int> end_of_row(table.rows.size());
  for (int row = 0; row < size_of(table.rows); ++row) {
    int column = 0;
    for (const Field& field : table.rows[row]) {
      while (column < size_of(taken_until) && taken_until[column] > row) ++column;
      const int first = column;
      taken_until.resize(std::max(size_of(taken_until), first + field.column_span));
      // A span ends where a field from above is in its way.
      for (; column < first + field.column_span && taken_until[column] <= row; ++column)
        taken_until[column] = row + field.row_span;
      const int rows = std::min(field.row_span, size_of(table.rows) - row);
      cells.push_back({&field, first, row, column - first, rows, column - first});
      for (int spanned = row; spanned < row + rows; ++spanned)
        end_of_row[spanned] = std::max(end_of_row[spanned], column);
    }
  }
  const int columns = cells.empty() ? 0 : std::ranges::max(end_of_row);
  for (TableCell& cell : cells) {
    if (cell.rows == 1 && cell.column + cell.columns == end_of_row[cell.row]) cell.reach = columns - cell.column;
  }
  return cells;
}

std::vector<FieldSite> sites_of(const Field& whole) {
  std::vector<FieldSite> sites{{&whole, whole_cell}};
  for (int i = 0; i < size_of(sites); ++i) {
    const Box outer = sites[i].cell;
    const std::vector<TableCell> cells = cells_of(*sites[i].field);
    Point count{0, size_of(sites[i].field->rows)};
    for (const TableCell& cell : cells) count.x = std::max(count.x, cell.column + cell.reach);
    const auto corner = [&](long long column, long long row) {
      return Point{outer.low.x + static_cast<int>(outer.width() * column / count.x),
                   outer.high.y - static_cast<int>(outer.height() * row / count.y)};
    };
    for (const auto& [field, column, row, columns, rows, reach] : cells)
      sites.push_back({field, spanning(corner(column, row), corner(column + reach, row + rows))});
  }
  give_names(sites);
  return sites;
}

bool is_pointer(const Field& field) { return field.rows.empty() && field.text.content.empty(); }

FieldPlace place_of(const FieldSite& site, bool is_tail) {
  constexpr int rounding = 64;
  const Point twice = site.cell.low + site.cell.high;
  const auto distance = [&](Heading side) { return distance_to(side, site.cell); };
  const int least = distance(std::ranges::min(all_headings, {}, distance));
  FieldPlace place{.middle = {twice.x / rounding, twice.y / rounding},
                   .is_pointer = is_tail && is_pointer(*site.field)};
  // Above or below a field as wide as the vertex, an edge would seem to be one of the whole.
  const bool is_row =
      site.cell.width() == whole_cell.width() && site.cell.height() < whole_cell.height() && !place.is_pointer;
  for (const Heading side : all_headings)
    place.sides[index_of(side)] =
        distance(side) <= least + std::min(least, rounding) && (is_horizontal(side) || !is_row);
  return place;
}

}  // namespace fewlines
