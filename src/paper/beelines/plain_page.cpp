#include "paper/beelines/plain_page.hpp"

#include <algorithm>

#include "base/rect_tree.hpp"
#include "engine/straight/plain_drawing.hpp"

namespace fewlines {
namespace {

/// A vertex that is wider than this, for its height, is a reason to stretch one axis alone.
constexpr double roundish = 1.6;
/// Of the unit, since the usual one leaves room for circles.
constexpr double share_for_dots = 0.65;

/// The least scale, from `usual` up, at which no two vertices touch.
Spot scale_without_overlaps(const Page& page, double usual) {
  const Sizes sizes(page.options.font_size);
  const auto& places = page.laid_out.drawing.vertices;
  const auto room_of = [&](VertexId vertex) {
    return grown(centered(page.marks.of[vertex].outer_size()), sizes.stub / 2);
  };
  Spot scale{usual, usual};
  std::vector<RectTree::Entry> entries;
  for (const VertexId vertex : places.ids())
    entries.push_back({room_of(vertex) + as_spot(places[vertex].low) * usual, vertex.index});
  const RectTree tree(entries);
  // Those in one row or column leave no choice of the axis, so they come first.
  for (const bool are_in_line : {true, false}) {
    for (const VertexId vertex : places.ids()) {
      for (const int index : tree.items_meeting(entries[vertex.index].rect)) {
        const Spot apart = as_rect(spanning(places[vertex].low, places[VertexId(index)].low)).size();
        const Spot needed = room_of(vertex).high + room_of(VertexId(index)).high;
        if (apart == Spot() || (apart.x == 0 || apart.y == 0) != are_in_line) continue;
        const Coordinate axis = apart.x * scale.x / needed.x > apart.y * scale.y / needed.y ? &Spot::x : &Spot::y;
        scale.*axis = std::max(scale.*axis, needed.*axis / apart.*axis);
      }
    }
  }
  return scale;
}

/// It has a line for each unit, or for each line of a grid that is about as coarse.
void set_ruler(Spot scale, Page& page) {
  const double lines = page.laid_out.beelines->lines_per_unit;
  const double stride =
      page.laid_out.layout == Layout::fixed && !page.options.tight ? lines : std::max(1.0, std::floor(lines / 2));
  const Spot far = as_spot(bounds_of(page.laid_out.drawing).high) * (1 / stride);
  const Spot step = scale * stride;
  page.far_corner = {static_cast<int>(std::ceil(far.x)), static_cast<int>(std::ceil(far.y))};
  page.ruler = Ruler(page.far_corner, std::min(step.x, step.y));
  for (const auto& [horizontal, count, length] :
       {std::tuple(true, page.far_corner.x, step.x), std::tuple(false, page.far_corner.y, step.y)}) {
    if (count > 0 && length > page.ruler.step()) page.ruler.meet({horizontal, 0, 2 * count, count * length});
  }
  page.ruler.settle();
  const Point first = page.laid_out.drawing.vertices[VertexId(0)].low;
  page.ruler.move_to(page.at.vertices[VertexId(0)] - Spot{first.x * scale.x, first.y * scale.y});
}

}  // namespace

PlainPage::PlainPage(const Page& page, const std::vector<Annotation>& annotations) {
  const Beelines& facts = *page.laid_out.beelines;
  if (facts.is_levelled) {
    levels_.emplace(page, annotations);
    return;
  }
  const Sizes sizes(page.options.font_size);
  const bool is_by_author = page.laid_out.layout == Layout::fixed && !page.options.tight;
  const bool has_bare_dots = annotations.empty() && !page.options.unit_is_given && !is_by_author &&
                             std::ranges::count(page.marks.of, Outline::dot, &Mark::outline) == page.marks.of.size();
  // At any less, edges would have to bow round even the smallest vertices, and might cross.
  const Mark smallest = std::ranges::min(page.marks.of, {}, [](const Mark& mark) { return mark.size.y; });
  const double least =
      is_by_author ? sizes.circle : (smallest.outer_size().y / 2 + 0.26 * sizes.em) / natural_gap_to_an_edge;
  const double unit = std::max(page.options.unit * (has_bare_dots ? share_for_dots : 1), least);
  scale_ = scale_without_overlaps(page, unit / facts.lines_per_unit);
  keeps_proportions_ = std::ranges::all_of(page.marks.of, [](const Mark& mark) {
    return mark.outline != Outline::none && mark.size.x <= roundish * mark.size.y;
  });
  if (keeps_proportions_) scale_ = Spot{1, 1} * std::max(scale_.x, scale_.y);
}

Passes PlainPage::place(Spot growth, Page& page) const {
  const Drawing& drawing = page.laid_out.drawing;
  page.at = {IdVector<VertexId, Spot>(drawing.vertices.size()), IdVector<EdgeId, Polyline>(drawing.edges.size())};
  if (levels_) {
    auto [scale, passes] = levels_->place(growth, page);
    set_ruler(scale, page);
    return std::move(passes);
  }
  const Spot scale{scale_.x * growth.x, scale_.y * growth.y};
  for (const VertexId vertex : drawing.vertices.ids())
    page.at.vertices[vertex] = {drawing.vertices[vertex].low.x * scale.x, drawing.vertices[vertex].low.y * scale.y};
  set_ruler(scale, page);
  return passes_by_vias(page, scale);
}

}  // namespace fewlines
