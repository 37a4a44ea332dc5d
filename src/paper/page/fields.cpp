#include "paper/page/fields.hpp"

#include <algorithm>
#include <numeric>

namespace fewlines {
namespace {

/// Between the rule of a field and its text.
Spot field_margin(const Sizes& sizes) { return Spot{0.42, 0.25} * sizes.em; }

double total(const std::vector<double>& lengths) { return std::accumulate(lengths.begin(), lengths.end(), 0.0); }

/// Shares out evenly what `count` lengths from `first` on lack of `needed`.
void stretch(std::vector<double>& lengths, int first, int count, double needed) {
  lengths.resize(std::max(size_of(lengths), first + count));
  const auto begin = lengths.begin() + first;
  const double lack = std::max(0.0, needed - std::accumulate(begin, begin + count, 0.0));
  std::for_each(begin, begin + count, [&](double& length) { length += lack / count; });
}

/// Where each of the lengths starts once they are stretched to `needed`, and where the last one ends.
std::vector<double> borders_of(std::vector<double> lengths, double needed) {
  stretch(lengths, 0, size_of(lengths), needed);
  lengths.insert(lengths.begin(), 0);
  std::partial_sum(lengths.begin(), lengths.end(), lengths.begin());
  return lengths;
}

/// Fields of one column or row count first, so that those which span several add only what is lacking.
void size_tracks(SizedField& table) {
  for (const bool spanning : {false, true}) {
    for (const SizedField& part : table.parts) {
      if ((part.look.column_span > 1) == spanning)
        stretch(table.widths, part.column, part.look.column_span, part.size.x);
      if ((part.look.row_span > 1) == spanning) stretch(table.heights, part.row, part.look.row_span, part.size.y);
    }
  }
  // The last field of a short row reaches the border, or the table would have a hole.
  std::vector<int> end_of_row(table.heights.size());
  for (const SizedField& part : table.parts) {
    for (int row = part.row; row < part.row + part.look.row_span; ++row)
      end_of_row[row] = std::max(end_of_row[row], part.column + part.look.column_span);
  }
  for (SizedField& part : table.parts) {
    if (part.look.row_span == 1 && part.column + part.look.column_span == end_of_row[part.row])
      part.look.column_span = size_of(table.widths) - part.column;
  }
}

/// `is_line` says that it is one of a column of fields that nothing sets off, which stand as close as lines of text.
SizedField sized_field(const Field& field, bool is_line, const Sizes& sizes, LabelSizer& sizer) {
  SizedField sized{{{}, {}, field.align, field.fill, field.text_color, field.rules, field.column_span, field.row_span}};
  if (field.rows.empty()) {
    sized.label = sizer.beside(field.text, {.align = field.align}, {});
    Extent& extent = sized.label.extent;
    // A strut, so that the texts of one row share their baseline.
    extent = {extent.width, std::max(extent.height, 0.8 * sizes.em), std::max(extent.depth, 0.3 * sizes.em)};
    sized.margin = is_line ? Spot{0, 0.05 * sizes.em} : field_margin(sizes);
    sized.size = Spot{std::max(extent.width, 0.4 * sizes.em), extent.height + extent.depth} + sized.margin * 2;
    return sized;
  }
  const bool holds_lines = std::ranges::all_of(field.rows, [](const std::vector<Field>& row) {
    return row.size() == 1 && row[0].rows.empty() && !row[0].has_rule() && !row[0].fill;
  });
  std::vector<int> taken_until;  // for each column, the first row that is free
  for (int row = 0; row < size_of(field.rows); ++row) {
    int column = 0;
    for (const Field& inner : field.rows[row]) {
      while (column < size_of(taken_until) && taken_until[column] > row) ++column;
      SizedField& part = sized.parts.emplace_back(sized_field(inner, holds_lines, sizes, sizer));
      part.column = column;
      part.row = row;
      part.look.row_span = std::min(inner.row_span, size_of(field.rows) - row);
      taken_until.resize(std::max(size_of(taken_until), column + inner.column_span));
      // A span ends where a field from above is in its way.
      for (; column < part.column + inner.column_span && taken_until[column] <= row; ++column)
        taken_until[column] = row + inner.row_span;
      part.look.column_span = column - part.column;
    }
  }
  size_tracks(sized);
  if (holds_lines) sized.margin = field_margin(sizes);
  sized.size = Spot{total(sized.widths), total(sized.heights)} + sized.margin * 2;
  return sized;
}

}  // namespace

SizedField sized_fields(const Field& whole, const Sizes& sizes, LabelSizer& sizer) {
  return sized_field(whole, false, sizes, sizer);
}

std::vector<PlacedField> placed_fields(const SizedField& whole, Rect room) {
  std::vector<PlacedField> placed{{&whole, room}};
  for (int i = 0; i < size_of(placed); ++i) {
    const auto [table, outer] = placed[i];
    if (table->parts.empty()) continue;
    const Rect inner{outer.low + table->margin, outer.high - table->margin};
    const std::vector<double> xs = borders_of(table->widths, inner.width());
    const std::vector<double> ys = borders_of(table->heights, inner.height());
    for (const SizedField& part : table->parts) {
      placed.push_back({&part,
                        {{inner.low.x + xs[part.column], inner.high.y - ys[part.row + part.look.row_span]},
                         {inner.low.x + xs[part.column + part.look.column_span], inner.high.y - ys[part.row]}}});
    }
  }
  return placed;
}

}  // namespace fewlines
