// Edge lists: a row for each edge, perhaps under a title and a header. Every guess comes with a warning.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <span>

#include "base/text.hpp"
#include "import/foreign.hpp"
#include "import/readers.hpp"
#include "import/table.hpp"
#include "import/typography.hpp"

namespace fewlines {
namespace {

using Rows = std::span<const Row>;

constexpr int most_title_rows = 10;

struct Columns {
  int source = 0;
  int target = 1;
  int label = -1;
  int type = -1;  ///< Gephi's Directed or Undirected
  int count = 0;
};

std::string_view cell_text(const Row& row, int column) {
  return column >= 0 && column < size_of(row.cells) ? std::string_view(row.cells[column].text) : "";
}

bool is_number(std::string_view text) { return parse_number(replaced(text, ",", ".")).has_value(); }

int column_called(const Row& row, std::string_view names) {
  for (const std::string_view name : split(names, ' ')) {
    for (int column = 0; column < size_of(row.cells); ++column) {
      std::string heading = lower_case(row.cells[column].text);
      std::erase_if(heading, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
      if (heading == name) return column;
    }
  }
  return -1;
}

std::optional<Columns> as_header(const Row& row) {
  const Columns columns{
      column_called(row, "source from src sourceid sourcenode fromnode fromnodeid node1 nodea vertex1 origin parent"),
      column_called(row,
                    "target to dst dest targetid targetnode tonode tonodeid node2 nodeb vertex2 destination child"),
      column_called(row, "label"), column_called(row, "type"), size_of(row.cells)};
  return columns.source >= 0 && columns.target >= 0 ? std::optional(columns) : std::nullopt;
}

/// The most common number of cells among rows that can be edges. In a tie the later rows win over a title.
int usual_width(Rows rows) {
  std::map<int, int> frequency;
  int width = 2;
  for (const Row& row : rows) {
    if (row.cells.size() > 1 && ++frequency[size_of(row.cells)] >= frequency[width]) width = size_of(row.cells);
  }
  return width;
}

bool occurs_in(Rows rows, std::string_view name) {
  return std::ranges::any_of(rows,
                             [&](const Row& row) { return cell_text(row, 0) == name || cell_text(row, 1) == name; });
}

/// Whether the first row is unlike the rest, and shares no vertex with them.
bool starts_with_heading(Rows rows, bool by_spaces) {
  const Row& first = rows.front();
  const Rows rest = rows.subspan(1);
  if (rest.empty() || occurs_in(rest, cell_text(first, 0))) return false;
  if (first.cells.size() > 1 && occurs_in(rest, cell_text(first, 1))) return false;
  const int width = usual_width(rest);
  if (first.cells.size() == 1 || (by_spaces && size_of(first.cells) != width)) return true;
  for (int column = 0; column < size_of(first.cells); ++column) {
    const auto numeric = [&](const Row& row) { return is_number(cell_text(row, column)); };
    if (!numeric(first) && 2 * std::ranges::count_if(rest, numeric) > size_of(rest)) return true;
  }
  return false;
}

/// Takes the title and the header off `rows`.
Columns take_heading(Rows& rows, bool by_spaces, Warnings& warnings) {
  for (int i = 0; i < std::min(size_of(rows), most_title_rows); ++i) {
    const std::optional<Columns> columns = as_header(rows[i]);
    if (!columns || (i + 1 < size_of(rows) && as_header(rows[i + 1]))) continue;
    // A title can hold the words "from" and "to" too.
    if (by_spaces && columns->count != usual_width(rows.subspan(i + 1))) continue;
    if (i > 0 && rows[i - 1].cells.size() == rows[i].cells.size()) {
      warnings.push_back({rows[i].span, "this row is taken for the header, and those above it are left out"});
    }
    rows = rows.subspan(i + 1);
    return *columns;
  }
  const std::string hint = "a header source,target above the first edge leaves no doubt";
  for (int i = 0; i < most_title_rows && starts_with_heading(rows, by_spaces); ++i) {
    warnings.push_back({rows.front().span, "this row is taken for a title or header, and left out", hint});
    rows = rows.subspan(1);
  }
  const Row& first = rows.front();
  const Rows rest = rows.subspan(1);
  const bool apart = !occurs_in(rest, cell_text(first, 0)) && !occurs_in(rest, cell_text(first, 1));
  if (rest.size() > 1 && (apart || (cell_text(first, 1) == std::to_string(rest.size()) &&
                                    parse_number(cell_text(first, 0)).value_or(0) > 2))) {
    warnings.push_back({first.span, "this row is read as an edge, but it may be a header", hint});
  }
  return {.count = usual_width(rows)};
}

void refuse_matrix(Rows rows) {
  const auto fits = [&](const Row& row) {
    return row.cells.size() >= rows.size() && row.cells.size() <= rows.size() + 1 &&
           std::all_of(row.cells.begin() + 1, row.cells.end(),
                       [](const Cell& cell) { return cell.text == "0" || cell.text == "1"; });
  };
  if (rows.size() < 3 || !std::ranges::all_of(rows, fits)) return;
  throw InputError(rows.front().span, "this looks like an adjacency matrix, not a list of edges",
                   "write one edge a row; if it is that already, put the header source,target above it");
}

/// The `->` of a row `a -> b`.
std::optional<Arrows> as_link(std::string_view text) {
  if (text == "-") return Arrows{};
  const std::optional<Link> link = link_at(text);
  return link && link->length == text.size() ? std::optional(link->arrows) : std::nullopt;
}

void read_row(const Row& row, Columns columns, bool by_spaces, FigureBuilder& builder, Simplifications& doubts) {
  Arrows arrows{false, lower_case(cell_text(row, columns.type)) == "directed"};
  const std::optional<Arrows> link = as_link(cell_text(row, columns.target));
  if (link && row.cells.size() == 3) {
    arrows = *link;
    columns.target = 2;
  } else if (by_spaces && size_of(row.cells) > columns.count) {
    throw InputError(row.span,
                     fmt::format("this row has {} words, and others have {}", row.cells.size(), columns.count),
                     "write one edge a row, and put a name with a space in \"quotes\"");
  } else if (size_of(row.cells) > columns.count && columns.count == 2) {
    doubts.note(row.span, "this row has more cells than the others; the first two are read as its edge");
  }
  std::vector<VertexId> ends;
  for (const int column : {columns.source, columns.target}) {
    if (!cell_text(row, column).empty()) ends.push_back(builder.vertex(cell_text(row, column), row.cells[column].span));
  }
  if (ends.size() < 2) {
    return doubts.note(row.span, ends.empty() ? "rows that name no vertex are left out"
                                              : "a row with one name is read as a vertex, with no edge");
  }
  const EdgeId edge = builder.add_edge(ends[0], ends[1], row.span, arrows);
  if (const std::string_view label = cell_text(row, columns.label); !label.empty()) {
    builder.figure().edges[edge].appearance.label = plain_label(label, row.cells[columns.label].span, builder);
  }
}

/// Names are text, but a spreadsheet respells numbers as it likes.
void note_respelt_numbers(const Figure& figure, Simplifications& doubts) {
  std::map<double, const Vertex*> first_with;
  for (const Vertex& vertex : figure.vertices) {
    const std::optional<double> number = parse_number(vertex.name);
    if (!number || *number > 1e15) continue;
    const auto [first, is_new] = first_with.emplace(*number, &vertex);
    if (is_new) continue;
    return doubts.note(vertex.span, fmt::format("{} and {} are read as two vertices", in_quotes(first->second->name),
                                                in_quotes(vertex.name)));
  }
}

/// A table that a spreadsheet holds from its second column on.
void drop_empty_columns(std::vector<Row>& rows) {
  std::ptrdiff_t empty = size_of(rows.front().cells);
  for (const Row& row : rows) {
    const auto filled = std::ranges::find_if(row.cells, [](const Cell& cell) { return !cell.text.empty(); });
    empty = std::min(empty, filled - row.cells.begin());
  }
  for (Row& row : rows) row.cells.erase(row.cells.begin(), row.cells.begin() + empty);
}

}  // namespace

std::vector<Figure> read_edge_list(std::string_view text, Warnings& warnings) {
  Simplifications doubts(warnings);
  Table table = read_table(text, doubts);
  if (table.rows.empty()) return {};
  drop_empty_columns(table.rows);
  Rows rows = table.rows;
  const Columns columns = take_heading(rows, table.by_spaces, warnings);
  if (rows.empty()) return {};
  const Row& heading = table.rows[std::max(0, size_of(table.rows) - size_of(rows) - 1)];
  const bool has_header = as_header(heading).has_value();
  if (!has_header) refuse_matrix(rows);

  FigureBuilder builder;
  builder.begin_figure("", rows.front().span);
  for (const Row& row : rows) {
    // Files that were joined repeat their header.
    if (has_header && std::ranges::equal(row.cells, heading.cells, {}, &Cell::text, &Cell::text)) continue;
    read_row(row, columns, table.by_spaces, builder, doubts);
  }
  if (builder.figure().edges.empty()) {
    throw InputError(rows.front().span, "no row of this edge list has two names",
                     "part them by a comma, a semicolon, a tab or a space");
  }
  if (!has_header && table.by_spaces && columns.count > 2 && !as_link(cell_text(rows.front(), 1)) &&
      !is_number(cell_text(rows.front(), 2))) {
    doubts.note(rows.front().span, "the first two words of a row are read as its edge, and the others are left out");
  }
  note_respelt_numbers(builder.figure(), doubts);
  return builder.finish();
}

}  // namespace fewlines
