#include "paper/page/fields.hpp"

#include <algorithm>
#include <numeric>
#include "figure/tables.hpp"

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
  table.size = Spot{total(table.widths), total(table.heights)} + table.margin * 2;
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
  const std::vector<TableCell> cells = cells_of(field);
  for (const TableCell& cell : cells) {
    SizedField& part = sized.parts.emplace_back(sized_field(*cell.field, holds_lines, sizes, sizer));
    part.column = cell.column;
    part.row = cell.row;
    part.look.column_span = cell.columns;
    part.look.row_span = cell.rows;
  }
  if (holds_lines) sized.margin = field_margin(sizes);
  size_tracks(sized);
  for (int i = 0; i < size_of(cells); ++i) sized.parts[i].look.column_span = cells[i].reach;
  return sized;
}

}  // namespace

SizedField sized_fields(const Field& whole, const Sizes& sizes, LabelSizer& sizer) {
  return sized_field(whole, false, sizes, sizer);
}

Rect PlacedField::text_room() const {
  const Extent& extent = field->label.extent;
  const double free = room.width() / 2 - field->margin.x - extent.width / 2;
  const TextAlign align = field->look.align;
  return centered({extent.width, extent.height + extent.depth}) + room.center() +
         Spot{align == TextAlign::left    ? -free
              : align == TextAlign::right ? free
                                          : 0,
              0};
}

SizedField widened(SizedField whole, const std::map<FieldId, Spot>& least) {
  std::vector fields{&whole};
  for (int i = 0; i < size_of(fields); ++i) {
    for (SizedField& part : fields[i]->parts) fields.push_back(&part);
  }
  for (FieldId id(size_of(fields) - 1); id; --id.index) {
    SizedField& field = *fields[id.index];
    if (!field.parts.empty()) size_tracks(field);
    if (const auto own = least.find(id); own != least.end())
      field.size = {std::max(field.size.x, own->second.x), std::max(field.size.y, own->second.y)};
  }
  return whole;
}

std::vector<PlacedField> placed_fields(const SizedField& whole, Rect room) {
  std::vector<PlacedField> placed{{&whole, room}};
  for (int i = 0; i < size_of(placed); ++i) {
    const auto [table, outer, beyond] = placed[i];
    if (table->parts.empty()) continue;
    const Rect inner{outer.low + table->margin, outer.high - table->margin};
    const std::vector<double> xs = borders_of(table->widths, inner.width());
    const std::vector<double> ys = borders_of(table->heights, inner.height());
    for (const SizedField& part : table->parts) {
      placed.push_back({&part,
                        {{inner.low.x + xs[part.column], inner.high.y - ys[part.row + part.look.row_span]},
                         {inner.low.x + xs[part.column + part.look.column_span], inner.high.y - ys[part.row]}},
                        table->margin.x});
    }
  }
  return placed;
}

}  // namespace fewlines
