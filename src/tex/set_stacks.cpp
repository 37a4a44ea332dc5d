// What stands in rows: fractions, by rule 15, and tables.
#include <algorithm>
#include <cmath>

#include "base/id.hpp"
#include "tex/setting.hpp"

namespace fewlines::tex {
namespace {

constexpr double table_rule = 0.4;
constexpr double rounding = 1e-6;

/// TeX's \baselineskip, \lineskip and \lineskiplimit, and the height and depth together of the strut in each row.
struct RowSpacing {
  double strut = 0;
  double baseline_skip = 0;
  double line_skip = 0;
  double least_gap = line_skip;
};

/// amsmath's \ex@: a point at 10pt, and 3% nearer to none or two for each half point from there.
double stretchy_point(double size) {
  constexpr double largest_size = 20;
  if (size > largest_size) return 1.5;
  double rest = 1;
  for (int step = 0; step < 2 * std::abs(size - 10); ++step) rest *= 0.97;
  return size < 10 ? rest : 2 - rest;
}

RowSpacing spacing_of(Leading leading, const Style& style) {
  constexpr double jot = 3;
  const Style script = style.at(Level::script);
  switch (leading) {
    case Leading::cases: return {1.2 * style.baseline_skip};
    case Leading::aligned: return {style.baseline_skip, style.baseline_skip + jot, 1 + jot, jot};
    case Leading::small_matrix: return {0, 6 * stretchy_point(style.text_size), 1.5 * stretchy_point(style.text_size)};
    case Leading::substack:
      return {0, script[Dimension::unruled_numerator] + script[Dimension::denominator], 3 * script.rule_thickness()};
    case Leading::shortstack: return {0, 0, 3};
    default: return {style.baseline_skip};
  }
}

/// The columns of a table, and what stands between them. All is measured from the left of the table.
struct Columns {
  std::vector<double> starts;
  std::vector<double> widths;
  std::vector<double> rules;
  Box gutters;  ///< as wide as the table
};

Columns columns_of(const Table& table, const std::vector<std::vector<Box>>& cells, const Style& style) {
  Columns columns{{}, std::vector<double>(table.alignments.size())};
  for (const std::vector<Box>& row : cells) {
    for (int i = 0; i < size_of(row); ++i) columns.widths[i] = std::max(columns.widths[i], row[i].width);
  }
  Box& line = columns.gutters;
  for (const Gutter& gutter : table.gutters) {
    line.width += style.points(gutter.left);
    if (gutter.is_ruled) columns.rules.push_back(line.width);
    line.append(box_of(gutter.content, style.at(Level::text)));
    line.width += style.points(gutter.right);
    if (&gutter == &table.gutters.back()) break;
    columns.starts.push_back(line.width);
    line.width += columns.widths[columns.starts.size() - 1];
  }
  line.reading.clear();
  return columns;
}

Box row_box(std::vector<Box> cells, const Columns& columns, const Table& table) {
  Box row = columns.gutters;
  for (int i = 0; i < size_of(cells); ++i) {
    if (i > 0) row.reading += ' ';
    const double indent = table.alignments[i] * (columns.widths[i] - cells[i].width);
    row.place(std::move(cells[i]), {columns.starts[i] + indent, 0});
  }
  return row;
}

}  // namespace

Box fraction_box(const Fraction& fraction, const Style& style) {
  using enum Dimension;
  const bool is_display = style.level == Level::display;
  Box above = box_of(fraction.above, style.numerator());
  Box below = box_of(fraction.below, style.numerator().cramped());
  const double rule = style.rule_thickness();
  double rise = style[is_display ? display_numerator : fraction.is_ruled ? numerator : unruled_numerator];
  double drop = style[is_display ? display_denominator : denominator];
  if (fraction.is_ruled) {
    const double clearance = (is_display ? 3.5 : 1.5) * rule;
    rise = std::max(rise, style[axis] + clearance + above.depth);
    drop = std::max(drop, below.height + clearance - style[axis]);
  } else {
    const double lack = std::max(0.0, (is_display ? 7 : 3) * rule - (rise - above.depth) + (below.height - drop));
    rise += lack / 2;
    drop += lack / 2;
  }
  above.reading = as_one(above.reading) + (fraction.is_ruled ? "/" : fraction.left != nullptr ? " choose " : "; ");
  below.reading = as_one(below.reading);
  Box stack{{std::max(above.width, below.width)}};
  stack.place_centered(std::move(above), rise);
  stack.place_centered(std::move(below), -drop);
  if (fraction.is_ruled) stack.add_bar({0, style[axis] - rule / 2}, {stack.width, rule});
  const double span = style[is_display ? display_delimiter : delimiter];
  Box box = delimiter_box(fraction.left, span, style);
  box.append(std::move(stack));
  box.append(delimiter_box(fraction.right, span, style));
  return box;
}

Box table_box(const Table& table, const Style& style) {
  std::vector<std::vector<Box>> cells;
  for (const Row& row : table.rows) {
    cells.emplace_back();
    for (const List& cell : row.cells) cells.back().push_back(box_of(cell, style));
  }
  const Columns columns = columns_of(table, cells, style);
  RowSpacing spacing = spacing_of(table.leading, style);
  spacing.strut *= table.stretch;
  Box box{{columns.gutters.width}};
  double bottom = 0;  // of what has been placed, below the top of the table
  double depth_before = 0;
  std::vector<double> baselines;
  const auto add_rules = [&](int count) {
    constexpr double between_rules = 2;
    for (int i = 0; i < count; ++i) {
      bottom += i == 0 ? table_rule : between_rules;
      box.add_bar({0, -bottom}, {box.width, table_rule});
    }
  };
  for (int i = 0; i < size_of(table.rows); ++i) {
    Box row = row_box(std::move(cells[i]), columns, table);
    const double extra = style.points(table.rows[i].extra);
    row.height = std::max(row.height, 0.7 * spacing.strut);
    row.depth = std::max(row.depth, 0.3 * spacing.strut + std::max(0.0, extra));
    add_rules(table.rows[i].rules_above);
    const double gap = spacing.baseline_skip - depth_before - row.height;
    if (i > 0) bottom += gap < spacing.least_gap - rounding ? spacing.line_skip : gap;
    baselines.push_back(bottom + row.height);
    bottom += row.span() + std::min(0.0, extra);
    depth_before = row.depth;
    if (i > 0) box.reading += "; ";
    box.place(std::move(row), {0, -baselines.back()});
  }
  add_rules(table.rules_below);
  for (const double x : columns.rules) box.add_bar({x - table_rule / 2, -bottom}, {table_rule, bottom});
  if (table.position != 't' && table.position != 'b') return on_axis(std::move(box), style);
  return raised(std::move(box), table.position == 't' ? baselines.front() : baselines.back());
}

}  // namespace fewlines::tex
