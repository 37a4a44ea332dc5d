#include "paper/beelines/level_page.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "figure/ends.hpp"
#include "paper/page/wires.hpp"

namespace fewlines {
namespace {

/// In units, from the middle of one level to that of the next.
constexpr double usual_level_gap = 1.25;
/// Rows are spaced anew if they would otherwise be wider by more than this factor.
constexpr double tolerated_waste = 1.15;

/// Where a route first reaches a depth.
double place_at_depth(const std::vector<Point>& route, Heading flow, Heading reading, int depth) {
  for (int i = 1; i < size_of(route); ++i) {
    const double before = depth_along(flow, route[i - 1]) - depth;
    const double after = depth_along(flow, route[i]) - depth;
    if (before * after <= 0 && before != after)
      return depth_along(reading, route[i - 1]) +
             depth_along(reading, route[i] - route[i - 1]) * before / (before - after);
  }
  return depth_along(reading, route.back());
}

double width_of(const ItemPlaces& x, const ItemPlaces& half_widths) {
  Rect all{{x[ItemId(0)], 0}, {x[ItemId(0)], 0}};
  for (const ItemId item : x.ids())
    all = united(all, {{x[item] - half_widths[item], 0}, {x[item] + half_widths[item], 0}});
  return all.width();
}

}  // namespace

LevelPage::LevelPage(const Page& page, const std::vector<Annotation>& annotations)
    : flow_(*page.laid_out.flow),
      reading_(heading_between({}, transformed(step(reading_across(away_from(page.options.source))),
                                               page.options.mirror, page.options.rotate))) {
  read_levels(page);
  spread(page, room_for(page, annotations));
  widening_ = widening_for(page);
  keeps_slopes_ =
      page.options.grid || std::ranges::any_of(page.colors.lines, [&](const ColoredLine& line) {
        const auto x_of = [&](VertexId vertex) { return x_[item_of(vertex)]; };
        return line.vertices.size() > 2 && std::abs(x_of(line.vertices.front()) - x_of(line.vertices.back())) > 1;
      });
}

double LevelPage::widening_for(const Page& page) const {
  // Of the distance between two levels, for that between two vertices of one.
  const double least_share = page.has_edge_labels ? 0.7 : 0.5;
  constexpr double most_widening = 2;
  double pitch = std::numeric_limits<double>::infinity();
  for (std::vector<ItemId> row : levelled_.rows) {
    std::erase_if(row, [&](ItemId item) { return !levelled_.is_vertex(item); });
    for (int i = 1; i < size_of(row); ++i) pitch = std::min(pitch, x_[row[i]] - x_[row[i - 1]]);
  }
  double gap = least_free_;
  for (const Blob& shape : shapes_) gap += shape.hull().height() / shapes_.size();
  return page.options.saves_room ? 1 : std::clamp(least_share * gap / pitch, 1.0, most_widening);
}

void LevelPage::read_levels(const Page& page) {
  const Figure& figure = page.figure;
  const Drawing& drawing = page.laid_out.drawing;
  std::vector<int> depths;
  for (const Box box : drawing.vertices) depths.push_back(depth_along(flow_, box.low));
  std::ranges::sort(depths);
  depths.erase(std::unique(depths.begin(), depths.end()), depths.end());
  IdVector<VertexId, int> levels;
  for (const Box box : drawing.vertices)
    levels.add(static_cast<int>(std::ranges::lower_bound(depths, depth_along(flow_, box.low)) - depths.begin()));
  IdVector<DartId, double> ports(2 * figure.edges.size());
  for (const DartId dart : ports.ids()) {
    const FieldId field = figure.edges[edge_of(dart)].end(dart).field;
    const Mark& mark = page.marks.of[origin_of(figure, dart)];
    if (field && mark.fields)
      ports[dart] = dot_product(unit_vector(reading_), fields_in(mark)[field.index].room.center());
  }
  levelled_ =
      level_graph_of(graph_of(figure), levels, nesting_of(figure.vertices.size(), page.laid_out.placings), ports);
  for (const ItemId id : levelled_.items.ids()) {
    LevelGraph::Item& item = levelled_.items[id];
    if (levelled_.is_vertex(id)) item.places = figure.vertices[VertexId(id.index)].places;
    x_.add(levelled_.is_vertex(id) ? depth_along(reading_, drawing.vertices[VertexId(id.index)].low)
           : item.edge             ? place_at_depth(drawing.edges[item.edge], flow_, reading_, depths[item.level])
                                   : depth_along(reading_, drawing.frames[item.group].low));
  }
  for (std::vector<ItemId>& row : levelled_.rows)
    std::ranges::stable_sort(row, {}, [&](ItemId item) { return x_[item]; });
}

LevelRoom LevelPage::room_for(const Page& page, const std::vector<Annotation>& annotations) {
  const Figure& figure = page.figure;
  const Sizes sizes(page.options.font_size);
  const double gap =
      std::clamp(page.options.unit - sizes.circle, sizes.stub, std::max(sizes.stub, 3 * page.options.unit));
  LevelRoom room{ItemPlaces(levelled_.items.size()), gap, sizes.padding, sizes.stub, sizes.padding, {},
                 page.laid_out.beelines->is_straight};
  const auto level_of = [&](VertexId vertex) { return levelled_.items[item_of(vertex)].level; };
  for (const Edge& edge : figure.edges)
    room.may_bow.add(!room.is_straight[EdgeId(room.may_bow.size())] && edge.arrows.is_one_way() &&
                     edge.arrows.at_target == (level_of(edge.target) < level_of(edge.source)));
  for (const VertexId vertex : figure.vertices.ids()) {
    const Mark& mark = page.marks.of[vertex];
    const Spot size{mark.size.*along(reading_), mark.size.*along(flow_)};
    room.half_widths[item_of(vertex)] = shapes_[shapes_.add(blob_of(mark, size))].hull().high.x;
  }
  // What an edge needs between its vertices, along the row if it is level and otherwise along the flow.
  const auto is_level = [&](const Edge& edge) { return level_of(edge.source) == level_of(edge.target); };
  IdVector<EdgeId, double> needs;
  for (const EdgeId edge : figure.edges.ids())
    needs.add(1.6 * sizes.stub + tip_length(page, forward(edge)) + tip_length(page, backward(edge)));
  for (const Annotation& annotation : annotations) {
    const Spot size = annotation.label ? rect_of(annotation.label->extent, Anchor::center).size() : Spot();
    if (annotation.edge)
      needs[annotation.edge] += size.*along(is_level(figure.edges[annotation.edge]) ? reading_ : flow_);
    if (!annotation.vertex) continue;
    double& half = room.half_widths[item_of(annotation.vertex)];
    half = std::max(half, size.*along(reading_) / 2);
  }
  ItemPlaces extra(levelled_.items.size());
  for (const EdgeId id : figure.edges.ids()) {
    const Edge& edge = figure.edges[id];
    if (!is_level(edge)) least_free_ = std::max(least_free_, needs[id]);
    for (const VertexId end : {edge.source, edge.target}) {
      if (is_level(edge))
        extra[item_of(end)] = std::max(extra[item_of(end)], edge.is_loop() ? sizes.stub : (needs[id] - gap) / 2);
    }
  }
  for (const ItemId item : extra.ids()) room.half_widths[item] += extra[item];
  return room;
}

void LevelPage::spread(const Page& page, const LevelRoom& room) {
  const Sizes sizes(page.options.font_size);
  const double pitch = page.laid_out.beelines->lines_per_unit;
  const double narrowest =
      *std::min_element(room.half_widths.begin(), room.half_widths.begin() + levelled_.vertex_count);
  const double least_step = std::max(page.options.unit, 2 * narrowest + room.between_vertices) / pitch;
  step_ = least_step;
  for (const std::vector<ItemId>& row : levelled_.rows) {
    ItemId last_vertex;
    const auto keep_apart = [&](ItemId left, ItemId right, double gap) {
      if (x_[right] > x_[left])
        step_ = std::max(
            step_, (room.half_widths[left] + gap + room.half_widths[right]) / std::max(x_[right] - x_[left], 1.0));
    };
    for (int i = 0; i < size_of(row); ++i) {
      if (i > 0 && levelled_.is_vertex(row[i - 1]) != levelled_.is_vertex(row[i]) &&
          (levelled_.items[row[i - 1]].edge || levelled_.items[row[i]].edge))
        keep_apart(row[i - 1], row[i], sizes.clearance);
      if (!levelled_.is_vertex(row[i])) continue;
      if (last_vertex) keep_apart(last_vertex, row[i], room.between_vertices);
      last_vertex = row[i];
    }
  }
  LevelRoom tied = room;
  const bool has_columns = page.figure.edges.size() >= page.figure.vertices.size() || !page.figure.wishes.empty();
  for (const ItemId item : IdRange<ItemId>{has_columns ? levelled_.vertex_count : 0}) {
    for (const LevelGraph::Link& link : levelled_.items[item].down) {
      if (levelled_.is_vertex(link.other) && x_[link.other] == x_[item] && link.own_port == link.other_port)
        tied.ties.emplace_back(item, link.other);
    }
  }
  for (const Placing& lineup : page.laid_out.placings) {
    for (int i = 1; i < size_of(lineup.vertices) && lineup.is_lineup() && along(page.way_of(lineup)) == along(flow_);
         ++i)
      tied.ties.emplace_back(item_of(lineup.vertices[i - 1]), item_of(lineup.vertices[i]));
  }
  for (double& x : x_) x *= step_;
  if (step_ <= tolerated_waste * least_step || page.options.grid) return;
  std::optional<ItemPlaces> anew = spread_levels(levelled_, tied);
  if (anew && tolerated_waste * width_of(*anew, room.half_widths) < width_of(x_, room.half_widths))
    x_ = std::move(*anew);
}

std::pair<Spot, Passes> LevelPage::place(Spot growth, Page& page) const {
  const Sizes sizes(page.options.font_size);
  ItemPlaces x = x_;
  const double stretch = widening_ * growth.*along(reading_);
  for (double& place : x) place *= stretch;
  const double least = std::max(usual_level_gap * page.options.unit, 2 * sizes.em) * growth.*along(flow_);
  const std::vector<double> gaps = level_gaps(
      levelled_, x, shapes_, least, least_free_ * growth.*along(flow_) + sizes.stub * (growth.*along(flow_) - 1),
      0.3 * sizes.em, keeps_slopes_);
  std::vector<double> depths{0};
  for (const double gap : gaps) depths.push_back(depths.back() + gap);
  const std::vector<double> half_heights = half_heights_of(levelled_, shapes_);
  const auto spot_of = [&](ItemId item) {
    return unit_vector(reading_) * x[item] + unit_vector(flow_) * depths[levelled_.items[item].level];
  };
  for (const VertexId vertex : shapes_.ids()) page.at.vertices[vertex] = spot_of(item_of(vertex));
  Passes passes;
  for (const std::vector<ItemId>& path : levelled_.paths) {
    std::vector<Beeline::Pass>& own = passes[passes.add({})];
    const auto level_at = [&](int i) { return levelled_.items[path[i]].level; };
    for (int i = 1; i + 1 < size_of(path); ++i)
      own.push_back(
          {spot_of(path[i]), unit_vector(flow_) * (half_heights[level_at(i)] * (level_at(i) - level_at(i - 1)))});
  }
  const Box bounds = graph_bounds_of(page.laid_out.drawing);
  Spot scale;
  scale.*along(reading_) = step_ * stretch;
  scale.*along(flow_) = gaps.empty() ? step_ : depths.back() / as_rect(bounds).size().*along(flow_);
  return {scale, std::move(passes)};
}

}  // namespace fewlines
