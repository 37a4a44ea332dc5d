#include "paper/page/marks.hpp"

#include <algorithm>
#include <map>

namespace fewlines {
namespace {

/// What a box adds to the size of its label, in ems.
constexpr Spot box_padding{0.6, 0.5};

bool has_ordinary_height(const Extent& extent, const Sizes& sizes) {
  return extent.height <= sizes.em && extent.depth <= 0.35 * sizes.em;
}

/// The box around the centre of a vertex that holds its label.
Spot label_room(const Mark& mark) {
  if (!mark.holds_label()) return {};
  const Rect rect = mark.label_rect();
  // The inner line of a double outline takes room from the label.
  const double ring = mark.outline == Outline::double_circle ? mark.rim : 0;
  return {rect.width() + 1.5 * ring, 2 * std::max({rect.high.y, -rect.low.y, mark.baseline}) + ring};
}

Extent extent_of(const Mark& mark) { return mark.label ? mark.label->extent : Extent(); }

double diameter_for(const Mark& mark, const Sizes& sizes) { return length_of(label_room(mark)) + 0.24 * sizes.em; }

/// Two digits or v with two digits still get a circle; a word gets a pill.
bool fits_circle(const Mark& mark, const Sizes& sizes) {
  return mark.is_circle || (!mark.is_pill && diameter_for(mark, sizes) <= 2.15 * sizes.em);
}

/// Where most labels are words, the short ones among them get no circle either.
void make_pills_of_all(const Figure& figure, const Sizes& sizes, Marks& marks) {
  std::vector<Mark*> unshaped;
  for (const VertexId vertex : marks.of.ids()) {
    const Appearance look = resolved(figure.vertices[vertex].appearance, figure.every_vertex, figure);
    if (!look.outline && !look.width && !look.height && marks.of[vertex].outline == Outline::circle &&
        marks.of[vertex].holds_label())
      unshaped.push_back(&marks.of[vertex]);
  }
  const auto circles = std::ranges::count_if(unshaped, [&](const Mark* mark) { return fits_circle(*mark, sizes); });
  for (Mark* mark : unshaped) mark->is_pill = 2 * circles < size_of(unshaped);
}

/// Where most of a few vertices are circles, and the others would be with a little more room, all are.
void make_circles_of_all(const Sizes& sizes, Marks& marks) {
  constexpr int few_vertices = 14;
  // A word looks well in a pill, and a formula does not.
  const auto is_too_long = [&](const Mark* mark) {
    const bool is_formula = mark->label->text.kind == Text::Kind::math;
    return diameter_for(*mark, sizes) > (is_formula && marks.of.size() <= few_vertices ? 2.95 : 2.35) * sizes.em;
  };
  std::vector<Mark*> round;
  for (Mark& mark : marks.of) {
    if (mark.holds_label() && !mark.fields &&
        (mark.outline == Outline::circle || mark.outline == Outline::double_circle))
      round.push_back(&mark);
  }
  const auto circles = std::ranges::count_if(round, [&](const Mark* mark) { return fits_circle(*mark, sizes); });
  if (2 * circles <= size_of(round) || std::ranges::any_of(round, is_too_long)) return;
  for (Mark* mark : round) mark->is_circle = true;
}

Mark unsized_mark(const Vertex& vertex, const Figure& figure, const Options& options, bool is_bar, LabelSizer& sizer) {
  Appearance look = resolved(vertex.appearance, figure.every_vertex, figure);
  if (look.note) look.label_side.reset();
  Mark mark;
  mark.visible = look.stroke != Stroke::invisible;
  const std::optional<Text> text = mark.visible ? label_of(vertex, look, options) : std::nullopt;
  const bool inside = look.label_side.value_or(LabelSide::inside) == LabelSide::inside;
  const bool dots = options.vertices == VertexStyle::dots && look.label_side != LabelSide::inside;
  const bool nameless = !text && !look.label;
  mark.outline = look.outline.value_or(dots || nameless || !inside ? Outline::dot : Outline::circle);
  if (is_bar && mark.outline == Outline::dot && text && inside) mark.outline = Outline::circle;
  mark.side = look.label_side.value_or(LabelSide::inside);
  if (mark.outline == Outline::dot && inside) mark.side = LabelSide::beside;
  const Sizes sizes(options.font_size);
  if (vertex.fields && mark.visible) {
    mark.outline = look.outline.value_or(Outline::dot) == Outline::dot ? Outline::box : *look.outline;
    mark.side = LabelSide::inside;
    mark.fields = sized_fields(*vertex.fields, sizes, sizer);
    const Spot held = mark.fields->size - box_padding * sizes.em;
    mark.label = {{}, {}, {held.x, held.y / 2, held.y / 2}};
  } else if (text) {
    mark.label = mark.side == LabelSide::inside ? sizer.inside(*text, vertex, mark.outline)
                                                : sizer.beside(*text, vertex.appearance, figure.every_vertex);
  }
  mark.rim = is_bold(look.stroke) ? sizes.outline : sizes.outline / 2;
  if (mark.outline == Outline::double_circle) mark.rim *= 3.5;
  if (is_junction(vertex, look) && !is_bar) {
    mark.outline = Outline::dot;
    mark.rim = 0;
    mark.is_junction = true;
  }
  return mark;
}

void lower_label(Mark& mark, double distance) {
  if (!mark.holds_label()) return;
  const double baseline = distance - mark.label_rect().low.y - extent_of(mark).depth;
  // Zero would centre the text again.
  mark.baseline = std::abs(baseline) < 0.01 ? 0.01 : baseline;
}

/// `least` is the size of a circle in its place, and `box` that of a box.
void size_unusual(Mark& mark, double least, Spot box, const Sizes& sizes) {
  const Spot held = label_room(mark) + Spot{0.15 * sizes.em, 0.15 * sizes.em};
  if (mark.outline == Outline::diamond) {
    // A box fits a diamond if its shares of the two diagonals sum to at most one.
    const double height = std::max(1.2 * least, held.y + std::min(held.x, 1.5 * held.y));
    mark.contour = Contour::diamond;
    mark.size = {std::max(height, held.x * height / (height - held.y)), height};
  } else if (mark.outline == Outline::triangle) {
    // The label stands on the base, and takes that share of the height which the width must make up for.
    const double taken = held.y + 0.2 * sizes.em;
    const double height = std::max(1.1 * least, taken + std::min(held.x, 1.3 * taken));
    mark.contour = Contour::triangle;
    mark.size = {std::max(1.15 * height, held.x * height / (height - taken)), height};
    lower_label(mark, (height - taken) / 2 - 0.05 * sizes.em);
  } else if (mark.outline == Outline::ellipse) {
    const double height = std::max({least, 1.42 * held.y, std::min(2 * held.y, 0.4 * held.x)});
    mark.contour = Contour::ellipse;
    mark.size = {std::max(1.35 * height, held.x * height / std::sqrt(height * height - held.y * held.y)), height};
  } else if (mark.outline == Outline::cylinder) {
    // The lid takes two of its half heights, and the bottom one more.
    mark.contour = Contour::cylinder;
    mark.size = {std::max(box.x, 1.2 * least), box.y / (1 - 3 * lid_of({1, 1}))};
    mark.size.y = box.y + 3 * lid_of(mark.size);
    lower_label(mark, lid_of(mark.size));
  } else {
    mark.contour = mark.outline == Outline::hexagon ? Contour::hexagon : Contour::parallelogram;
    mark.size = {box.x + 1.6 * slant_of({2 * box.y, box.y}), box.y};
  }
}

void size_point(Mark& mark, double diameter, const Sizes& sizes) {
  const Spot room = label_room(mark);
  const double least = mark.holds_label() || !mark.label ? diameter : sizes.em;
  const Spot padded{std::max(least, room.x + box_padding.x * sizes.em),
                    std::max(sizes.circle, room.y + box_padding.y * sizes.em)};
  const Spot box{padded.x, mark.holds_label() ? std::max(padded.y, least) : least};
  mark.contour = Contour::rectangle;
  if (mark.outline == Outline::dot) {
    mark.contour = Contour::circle;
    mark.size = {sizes.dot, sizes.dot};
  } else if (mark.outline == Outline::box || mark.outline == Outline::none) {
    mark.size = box;
  } else if (mark.outline == Outline::rounded) {
    mark.size = box + Spot{mark.holds_label() ? 0.3 * sizes.em : 0, 0};
    mark.radius = std::min(0.5 * sizes.em, 0.35 * box.y);
  } else if (mark.outline != Outline::circle && mark.outline != Outline::double_circle) {
    size_unusual(mark, least, box, sizes);
  } else if (fits_circle(mark, sizes)) {
    mark.contour = Contour::circle;
    mark.size = {least, least};
  } else {
    mark.size = {padded.x + 0.35 * sizes.em, std::max(padded.y, std::min(least, 1.7 * sizes.em))};
    mark.radius = std::min({mark.size.y / 2 - 0.05, mark.size.x / 2 - 0.05, 0.85 * sizes.em});
  }
}

/// A size that the author gave takes the place of the usual least one.
void drop_usual_size(Mark& mark, const Appearance& look, const Sizes& sizes) {
  Mark tight = mark;
  size_point(tight, mark.contour == Contour::circle ? diameter_for(mark, sizes) : 0, sizes);
  if (!mark.holds_label()) tight.size = {};
  const auto is_given = [](const HeapOptional<LeastSize>& size) { return size && size->same_as < 0; };
  if (is_given(look.width)) mark.size.x = tight.size.x;
  if (is_given(look.height)) mark.size.y = tight.size.y;
  // Where lines of its own width meet, this fills the corner.
  if (mark.is_junction) mark.size = {sizes.outline, sizes.outline};
}

/// So that a size comes out the same after it has been written in points.
double rounded_size(double length) { return std::round(length * 1000) / 1000; }

bool has_size(const Appearance& look) { return look.width || look.height; }

void size_bar(Mark& mark, Box box, double diameter, const Sizes& sizes) {
  const double border = mark.outline == Outline::dot ? 1.2 * sizes.dot : diameter;
  const Spot room = mark.holds_label() ? label_room(mark) + Spot{0.7 * sizes.em, 0.5 * sizes.em} : Spot{};
  // Where the bar spans a gap, that gap is stretched for the label instead.
  mark.size = {box.width() > 0 ? border : std::max(border, room.x),
               box.height() > 0 ? border : std::max(border, room.y)};
  mark.contour = Contour::rectangle;
  mark.radius = mark.outline == Outline::box ? 0 : 0.3 * border;
}

}  // namespace

Rect Mark::label_rect() const {
  const Extent extent = extent_of(*this);
  return baseline == 0 ? rect_of(extent, Anchor::center) : rect_of(extent, Anchor::base) + Spot{0, -baseline};
}

std::vector<PlacedField> fields_in(const Mark& mark) {
  return placed_fields(*mark.fields, mark.is_filled_by_fields()
                                         ? centered(mark.size)
                                         : centered(mark.fields->size) + mark.label_rect().center());
}

void widen_fields(const std::map<FieldId, Spot>& least, const Sizes& sizes, Mark& mark) {
  const Spot before = mark.fields->size;
  mark.fields = widened(*mark.fields, least);
  const Spot growth = mark.fields->size - before;
  if (growth == Spot()) return;
  Extent& extent = mark.label->extent;
  extent = {extent.width + growth.x, extent.height + growth.y / 2, extent.depth + growth.y / 2};
  mark.size = mark.size + (mark.contour == Contour::circle ? Spot{1, 1} * length_of(growth) : growth);
  if (!is_node_shape(mark.contour)) make_room_for_tracks(mark, {}, sizes);
}

Marks marks_of(const Figure& figure, const Options& options, const Drawing& grid, LabelSizer& sizer) {
  const Sizes sizes(options.font_size);
  Marks marks{{}, sizes.circle, 0};
  int ordinary = 0;
  for (const VertexId vertex : figure.vertices.ids()) {
    marks.of.add(unsized_mark(figure.vertices[vertex], figure, options, !grid.vertices[vertex].is_point(), sizer));
    const Mark& mark = marks.of[vertex];
    if (!mark.holds_label() || !has_ordinary_height(extent_of(mark), sizes)) continue;
    marks.baseline += (extent_of(mark).height - extent_of(mark).depth) / 2;
    ++ordinary;
  }
  // Labels share a baseline, which centres the average one.
  if (ordinary > 0) marks.baseline = std::max(0.1 * sizes.em, marks.baseline / ordinary);
  if (options.has_even_sizes()) make_pills_of_all(figure, sizes, marks);
  if (options.has_even_sizes() && std::ranges::all_of(grid.vertices, &Box::is_point)) make_circles_of_all(sizes, marks);
  for (Mark& mark : marks.of) {
    if (has_ordinary_height(extent_of(mark), sizes) || !mark.holds_label()) mark.baseline = marks.baseline;
    const bool round = mark.outline == Outline::circle || mark.outline == Outline::double_circle;
    if (round && fits_circle(mark, sizes)) {
      marks.diameter = std::max(marks.diameter, diameter_for(mark, sizes));
    } else if (mark.holds_label() && mark.baseline > 0 && extent_of(mark).width > 1.4 * sizes.em) {
      // Subscripts in the circles raise their baseline, which would leave a word hanging.
      mark.baseline = std::max(mark.baseline, 0.24 * sizes.em);
    }
  }
  marks.diameter = std::ceil(2 * marks.diameter) / 2;
  for (const VertexId vertex : figure.vertices.ids()) {
    if (grid.vertices[vertex].is_point()) {
      size_point(marks.of[vertex], marks.diameter, sizes);
      const Appearance look = resolved(figure.vertices[vertex].appearance, figure.every_vertex, figure);
      if (has_size(look)) drop_usual_size(marks.of[vertex], look, sizes);
    } else {
      size_bar(marks.of[vertex], grid.vertices[vertex], sizes.circle, sizes);
    }
  }
  give_least_sizes(figure, sizes, marks);
  return marks;
}

std::vector<Spot> least_sizes(std::vector<Spot> own, const std::vector<Appearance>& looks, double font_size) {
  for (const auto& [size, axis] : {std::pair(&Appearance::width, &Spot::x), std::pair(&Appearance::height, &Spot::y)}) {
    std::map<int, double> largest;
    for (int i = 0; i < size_of(own); ++i) {
      if (const auto& least = looks[i].*size) largest[least->same_as] = std::max(largest[least->same_as], own[i].*axis);
    }
    for (int i = 0; i < size_of(own); ++i) {
      if (const auto& least = looks[i].*size)
        own[i].*axis =
            std::max(own[i].*axis, least->same_as < 0 ? rounded_size(least->at(font_size)) : largest[least->same_as]);
    }
  }
  return own;
}

void give_least_sizes(const Figure& figure, const Sizes& sizes, Marks& marks) {
  std::vector<Mark*> sized;
  std::vector<Appearance> looks;
  std::vector<Spot> own;
  bool has_pill = false;
  for (const VertexId vertex : figure.vertices.ids()) {
    Appearance look = resolved(figure.vertices[vertex].appearance, figure.every_vertex, figure);
    if (!has_size(look)) continue;
    const Mark& mark = *sized.emplace_back(&marks.of[vertex]);
    looks.push_back(std::move(look));
    own.push_back(mark.size);
    has_pill = has_pill || (mark.contour != Contour::circle && mark.holds_label());
  }
  const std::vector<Spot> least = least_sizes(own, looks, sizes.em);
  for (int i = 0; i < size_of(sized); ++i) {
    Mark& mark = *sized[i];
    mark.size = least[i];
    // A circle stays one, unless it has two sizes, or shares one with outlines that are no circles.
    const double diameter = looks[i].width ? mark.size.x : mark.size.y;
    if (mark.contour == Contour::circle &&
        (mark.size.x == mark.size.y || !(has_pill || (looks[i].width && looks[i].height)))) {
      mark.size = {diameter, diameter};
    } else if (mark.contour == Contour::circle) {
      mark.contour = Contour::rectangle;
      mark.radius = mark.size.x + mark.size.y;
    }
    mark.radius = std::clamp(std::min(mark.size.x, mark.size.y) / 2 - 0.05, 0.0, mark.radius);
    if (!is_node_shape(mark.contour)) make_room_for_tracks(mark, {}, sizes);
  }
}

void make_room_for_tracks(Mark& mark, Spot tracks, const Sizes& sizes) {
  // Edges of two sides must not meet outside, and none may graze the outline.
  const bool is_dot = mark.outline == Outline::dot;
  const double margin = (is_dot ? 0.09 : 0.15) * sizes.em;
  const Spot corner = tracks + Spot{margin, margin};
  const auto with_slack = [&](double track) {
    const double slack = mark.contour == Contour::rectangle || is_dot ? 0 : std::min(track / 3, 0.6 * sizes.em);
    return track + slack + 0.6 * mark.radius;
  };
  const Spot farthest{with_slack(tracks.x), with_slack(tracks.y)};
  std::vector<Spot> inside;
  for (const Spot spot : {corner, Spot{-corner.x, corner.y}, Spot{farthest.x, 0}, Spot{0, farthest.y}})
    inside.insert(inside.end(), {spot, spot * -1});
  // Growing along one axis moves slanted sides inwards.
  if (mark.holds_label() && !is_node_shape(mark.contour)) {
    const auto [low, high] = grown(mark.label_rect(), 0.05 * sizes.em);
    inside.insert(inside.end(), {low, high, {low.x, high.y}, {high.x, low.y}});
  }
  const auto suffices = [&](double scale) {
    const Silhouette shape{mark.contour, mark.size * scale, mark.radius};
    return std::ranges::all_of(inside, [&](Spot spot) { return shape.holds(spot); });
  };
  if (mark.contour != Contour::circle) {
    const double edge = mark.contour == Contour::rectangle && mark.radius == 0 ? 2 * margin : margin;
    mark.size = {std::max(mark.size.x, 2 * std::max(tracks.x + edge, farthest.x)),
                 std::max(mark.size.y, 2 * std::max(tracks.y + edge, farthest.y))};
  }
  if (suffices(1)) return;
  double enough = 2;
  while (!suffices(enough)) enough *= 2;
  for (double too_small = enough / 2; enough - too_small > 0.001 * enough;) {
    const double middle = (too_small + enough) / 2;
    (suffices(middle) ? enough : too_small) = middle;
  }
  mark.size = mark.size * enough;
}

void make_room_for_outlines(const Marks& others, Marks& marks) {
  for (const VertexId vertex : marks.of.ids()) {
    Mark& mark = marks.of[vertex];
    if (others.of[vertex].outline == mark.outline) continue;
    const Spot lack = others.of[vertex].outer_size() - mark.outer_size();
    const double most = std::max({lack.x, lack.y, 0.0});
    mark.size = mark.size + (mark.contour == Contour::circle ? Spot{most, most}
                                                             : Spot{std::max(lack.x, 0.0), std::max(lack.y, 0.0)});
  }
}

void share_largest_diameter(double largest, Marks& marks) {
  constexpr double most_growth = 1.65;
  const double usual = marks.diameter;
  const auto shares = [&](const Mark& mark) {
    return mark.contour == Contour::circle && mark.outline != Outline::dot && mark.size.x >= usual &&
           mark.size.x <= std::min(most_growth * usual, largest);
  };
  for (const Mark& mark : marks.of)
    marks.diameter = shares(mark) ? std::max(marks.diameter, mark.size.x) : marks.diameter;
  for (Mark& mark : marks.of) mark.size = shares(mark) ? Spot{marks.diameter, marks.diameter} : mark.size;
}

}  // namespace fewlines
