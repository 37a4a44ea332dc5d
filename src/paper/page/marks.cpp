#include "paper/page/marks.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "text/glyphs.hpp"

namespace fewlines {
namespace {

/// v1 and v_1 become v_{1}, and alpha' becomes \alpha'. A name of any other form stays text.
Text as_math(const std::string& name) {
  std::string_view rest = name;
  std::string primes;
  for (; rest.ends_with('\''); rest.remove_suffix(1)) primes += '\'';
  const std::string_view stem = rest.substr(0, rest.find_first_of("_0123456789"));
  std::string_view index = rest.substr(stem.size());
  if (stem.empty()) {
    return !rest.empty() && std::ranges::all_of(rest, is_digit) ? Text{Text::Kind::math, name} : plain_text(name);
  }
  if (index.size() > 1 && index.front() == '_') index.remove_prefix(1);
  const bool braced = index.size() > 2 && index.front() == '{' && index.back() == '}';
  if (braced) index = index.substr(1, index.size() - 2);
  const auto fits_index = [&](char c) { return is_alphanumeric(c) || (braced && (c == '+' || c == '-' || c == ',')); };
  const std::u32string letters = characters_of(stem);
  const Symbol* symbol = letters.size() == 1 ? symbol_for(letters[0]) : symbol_named(stem);
  const bool greek = symbol != nullptr && symbol->character >= U'Α' && symbol->character <= U'ϵ';
  if (!std::ranges::all_of(index, fits_index) || !(greek || std::ranges::all_of(stem, is_letter))) {
    return plain_text(name);
  }
  std::string math(stem);
  if (greek) math = std::string("\\").append(symbol->command);
  if (!greek && stem.size() > 1) math = "\\mathit{" + math + "}";
  if (!index.empty()) math.append("_{").append(index).append("}");
  return {Text::Kind::math, math + primes};
}

bool has_ordinary_height(const Extent& extent, const Sizes& sizes) {
  return extent.height <= sizes.em && extent.depth <= 0.35 * sizes.em;
}

/// The box around the centre of a vertex that holds its label.
Spot label_room(const Mark& mark) {
  if (!mark.holds_label()) return {};
  const auto& [width, height, depth] = mark.extent;
  if (mark.baseline == 0) return {width, height + depth};
  return {width, 2 * std::max({height - mark.baseline, depth + mark.baseline, mark.baseline})};
}

double diameter_for(const Mark& mark, const Sizes& sizes) { return length_of(label_room(mark)) + 0.24 * sizes.em; }

/// Two digits or v with two digits still get a circle; a word gets a pill.
bool fits_circle(const Mark& mark, const Sizes& sizes) { return diameter_for(mark, sizes) <= 2.15 * sizes.em; }

Mark unsized_mark(const Vertex& vertex, const Figure& figure, const Options& options, bool is_box,
                  TextMetrics& metrics) {
  const Appearance look = resolved(vertex.appearance, figure.every_vertex, figure);
  Mark mark;
  mark.visible = look.stroke != Stroke::invisible;
  if (mark.visible) mark.label = label_of(vertex, look, options);
  if (mark.label) mark.extent = metrics.extent_of({*mark.label}, options.font_size);
  const bool inside = look.label_side.value_or(LabelSide::inside) == LabelSide::inside;
  const bool dots = options.vertices == VertexStyle::dots && look.label_side != LabelSide::inside;
  const bool nameless = !mark.label && !look.label;
  mark.outline = look.outline.value_or(dots || nameless || !inside ? Outline::dot : Outline::circle);
  if (is_box && mark.outline == Outline::dot && mark.label && inside) mark.outline = Outline::circle;
  mark.side = look.label_side.value_or(LabelSide::inside);
  if (mark.outline == Outline::dot && inside) mark.side = LabelSide::beside;
  const Sizes sizes(options.font_size);
  mark.rim = look.stroke == Stroke::bold ? sizes.outline : sizes.outline / 2;
  if (mark.outline == Outline::double_circle) mark.rim *= 3.5;
  return mark;
}

void size_point(Mark& mark, double diameter, const Sizes& sizes) {
  const Spot room = label_room(mark);
  const double least = mark.holds_label() || !mark.label ? diameter : sizes.em;
  const Spot padded{std::max(least, room.x + 0.6 * sizes.em), std::max(sizes.circle, room.y + 0.5 * sizes.em)};
  mark.contour = Contour::rectangle;
  if (mark.outline == Outline::dot) {
    mark.contour = Contour::circle;
    mark.size = {sizes.dot, sizes.dot};
  } else if (mark.outline == Outline::diamond) {
    // A box fits a diamond if its shares of the two diagonals sum to at most one.
    const Spot held = room + Spot{0.15 * sizes.em, 0.15 * sizes.em};
    const double height = std::max(1.2 * least, held.y + std::min(held.x, 1.5 * held.y));
    mark.contour = Contour::diamond;
    mark.size = {std::max(height, held.x * height / (height - held.y)), height};
  } else if (mark.outline == Outline::box || mark.outline == Outline::none) {
    mark.size = {padded.x, mark.holds_label() ? std::max(padded.y, least) : least};
  } else if (fits_circle(mark, sizes)) {
    mark.contour = Contour::circle;
    mark.size = {least, least};
  } else {
    mark.size = {padded.x + 0.35 * sizes.em, std::max(padded.y, std::min(least, 1.7 * sizes.em))};
    mark.radius = std::min({mark.size.y / 2 - 0.05, mark.size.x / 2 - 0.05, 0.85 * sizes.em});
  }
}

void size_box(Mark& mark, Box box, double diameter, const Sizes& sizes) {
  const double border = mark.outline == Outline::dot ? 1.2 * sizes.dot : diameter;
  const Spot room = mark.holds_label() ? label_room(mark) + Spot{0.7 * sizes.em, 0.5 * sizes.em} : Spot{};
  // Where the box spans a gap, that gap is stretched for the label instead.
  mark.size = {box.width() > 0 ? border : std::max(border, room.x),
               box.height() > 0 ? border : std::max(border, room.y)};
  mark.contour = Contour::rectangle;
  mark.radius = mark.outline == Outline::box ? 0 : 0.3 * border;
}

}  // namespace

std::optional<Text> label_of(const Vertex& vertex, const Appearance& appearance, const Options& options) {
  if (appearance.label) return appearance.label->content.empty() ? std::nullopt : appearance.label;
  if (vertex.anonymous || vertex.name.empty() || options.names == NameStyle::none) return std::nullopt;
  Text text = options.names == NameStyle::math ? as_math(vertex.name) : plain_text(vertex.name);
  text.span = vertex.span;
  return text;
}

Marks marks_of(const Figure& figure, const Options& options, const Drawing& drawing, const Sizes& sizes,
               TextMetrics& metrics) {
  Marks marks{{}, sizes.circle, 0};
  int ordinary = 0;
  for (const VertexId vertex : figure.vertices.ids()) {
    marks.of.add(unsized_mark(figure.vertices[vertex], figure, options, !drawing.vertices[vertex].is_point(), metrics));
    const Mark& mark = marks.of[vertex];
    if (!mark.holds_label() || !has_ordinary_height(mark.extent, sizes)) continue;
    marks.baseline += (mark.extent.height - mark.extent.depth) / 2;
    ++ordinary;
  }
  // Labels share a baseline, which centres the average one.
  if (ordinary > 0) marks.baseline = std::max(0.1 * sizes.em, marks.baseline / ordinary);
  for (Mark& mark : marks.of) {
    if (has_ordinary_height(mark.extent, sizes) || !mark.holds_label()) mark.baseline = marks.baseline;
    const bool round = mark.outline == Outline::circle || mark.outline == Outline::double_circle;
    if (round && fits_circle(mark, sizes)) {
      marks.diameter = std::max(marks.diameter, diameter_for(mark, sizes));
    } else if (mark.holds_label() && mark.baseline > 0 && mark.extent.width > 1.4 * sizes.em) {
      // Subscripts in the circles raise their baseline, which would leave a word hanging.
      mark.baseline = std::max(mark.baseline, 0.24 * sizes.em);
    }
  }
  marks.diameter = std::ceil(2 * marks.diameter) / 2;
  for (const VertexId vertex : figure.vertices.ids()) {
    if (drawing.vertices[vertex].is_point()) {
      size_point(marks.of[vertex], marks.diameter, sizes);
    } else {
      size_box(marks.of[vertex], drawing.vertices[vertex], sizes.circle, sizes);
    }
  }
  return marks;
}

}  // namespace fewlines
