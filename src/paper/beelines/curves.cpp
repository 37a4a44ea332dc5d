#include "paper/beelines/curves.hpp"

#include <algorithm>

#include "engine/straight/plain_drawing.hpp"
#include "figure/ends.hpp"
#include "paper/beelines/rest_page.hpp"
#include "paper/beelines/tip_room.hpp"
#include "paper/page/jogs.hpp"
#include "paper/page/wires.hpp"
#include "paper/scene/tips.hpp"

namespace fewlines {
namespace {

/// An end that would otherwise run through the text of another field leaves squarely.
constexpr double square_cosine = 0.999;

class EndFinder {
 public:
  explicit EndFinder(Page& page)
      : page_(page),
        sizes_(page.options.font_size),
        sides_(2 * page.figure.edges.size()),
        fields_(field_places_of(field_placings(page.figure), sides_.size())) {
    for (const Placing& placing : page.laid_out.placings) {
      if (placing.kind != Placing::Kind::side) continue;
      const Heading side = runs_inwards(page.figure, placing.dart) ? opposite(placing.side) : placing.side;
      sides_[placing.dart] = as_spot(transformed(step(side), page.options.mirror, page.options.rotate));
    }
  }

  /// `next` is the nearest point that the author gave, if there is any.
  Beeline::End end_of(DartId dart, std::optional<Spot> next) {
    const VertexId vertex = origin_of(page_.figure, dart);
    const Rect other = next ? Rect{*next, *next} : aim_of(reversed(dart));
    const Spot side = sides_[dart];
    if (page_.frame_at(dart))
      return {spot_on_frame(grown(aim_of(dart), sizes_.outline / 2), other, side),
              {},
              runs_inwards(page_.figure, dart) ? side * -1 : side};
    if (has_field(dart)) return at_field(dart, other.center());
    const Mark& mark = page_.marks.of[vertex];
    const Spot centre = page_.at.vertices[vertex];
    // The curve is cut at the outline, so on a small round one it may as well start in the middle.
    if (side == Spot() || page_.figure.edges[edge_of(dart)].is_loop() || mark.outline == Outline::dot)
      return {centre, vertex, side};
    return {centre + Silhouette{mark.contour, page_.outline(vertex).size(), mark.radius}.exit({}, side) -
                side * sizes_.outline,
            vertex, side, 0.45};
  }

 private:
  FieldId field_of(DartId dart) const { return page_.figure.edges[edge_of(dart)].end(dart).field; }
  bool has_field(DartId dart) const { return field_of(dart) && page_.marks.of[origin_of(page_.figure, dart)].fields; }

  /// A frame, or the middle of a field or a vertex.
  Rect aim_of(DartId dart) const {
    if (const GroupId group = page_.frame_at(dart)) return page_.at.frames[group];
    const VertexId vertex = origin_of(page_.figure, dart);
    const Spot middle =
        has_field(dart) ? fields_in(page_.marks.of[vertex])[field_of(dart).index].room.center() : Spot();
    return Rect{middle, middle} + page_.at.vertices[vertex];
  }

  Beeline::End at_field(DartId dart, Spot aim) {
    const VertexId vertex = origin_of(page_.figure, dart);
    const Mark& mark = page_.marks.of[vertex];
    const Spot centre = page_.at.vertices[vertex];
    const std::vector<PlacedField> placed = fields_in(mark);
    const PlacedField& own = placed[field_of(dart).index];
    const Spot onwards = direction(centre + own.room.center(), aim);
    const Heading side = std::ranges::max(all_headings, {}, [&](Heading heading) {
      const double facing = dot_product(onwards, unit_vector(heading));
      const bool is_with_flow = page_.laid_out.flow && along(heading) == along(*page_.laid_out.flow) && facing > 0.3;
      return std::tuple(sides_[dart] == unit_vector(heading), fields_[dart].allows(heading), is_with_flow, facing);
    });
    const bool is_bare = tip_of(page_.figure, dart) == Tip::none;
    const bool is_pointer = is_bare && own.field->parts.empty() && own.field->label.text.content.empty();
    const Spot border = borders_of(own.whole_room())[index_of(side)].center();
    const Spot start = is_pointer ? own.room.center() : border;
    page_.field_ends[dart] = {{}, is_pointer || (is_bare && mark.holds(border + unit_vector(side) * sizes_.stub))};
    const auto is_in_the_way = [&](const PlacedField& other) {
      return &other != &own && !other.field->label.text.content.empty() &&
             distance_of(Leg{start, aim - centre}, other.text_room()) < sizes_.outline;
    };
    return {centre + start, vertex, unit_vector(side),
            std::ranges::any_of(placed, is_in_the_way) ? square_cosine : 0.2};
  }

  Page& page_;
  Sizes sizes_;
  IdVector<DartId, Spot> sides_;
  FieldPlaces fields_;
};

}  // namespace

Passes passes_by_vias(const Page& page, Spot scale) {
  const Figure& figure = page.figure;
  const auto as_turned = [&](const SketchPosition& at) {
    return transformed(Spot{at.x, at.y}, page.options.mirror, page.options.rotate);
  };
  Passes passes(figure.edges.size());
  for (const EdgeId id : passes.ids()) {
    const Edge& edge = figure.edges[id];
    const std::vector<Point>& route = page.laid_out.drawing.edges[id];
    const std::array ends = ends_with_positions(figure, edge);
    const std::array on_paper{page.at.vertices[ends[0]], page.at.vertices[ends[1]]};
    const auto add = [&](Spot spot, std::array<Spot, 2> given) {
      const Spot at = carried_along(spot, given, on_paper, scale);
      if (at != on_paper[0] && at != on_paper[1] && (passes[id].empty() || passes[id].back().at != at))
        passes[id].push_back({at});
    };
    if (!page.laid_out.beelines->rest) {
      for (int i = 1; i + 1 < size_of(route); ++i)
        add(as_spot(route[i]), {as_spot(route.front()), as_spot(route.back())});
    } else if (page.laid_out.layout == Layout::fixed && (route.size() > 2 || edge.has_parts())) {
      for (const SketchPosition& via : edge.route.via)
        add(as_turned(via), {as_turned(*figure.vertices[ends[0]].at), as_turned(*figure.vertices[ends[1]].at)});
    }
  }
  return passes;
}

Blob blob_of(const Mark& mark, Spot size) {
  // The margin round a bare text is room enough.
  const Rect hull = grown(centered(size), mark.outline == Outline::none ? -3 * mark.rim : mark.rim);
  const double girth = std::max(0.0, std::min(hull.width(), hull.height()) / 2);
  const bool is_round =
      mark.contour == Contour::circle || mark.contour == Contour::ellipse || mark.contour == Contour::diamond;
  const double radius = is_round ? girth : mark.outline == Outline::none ? girth / 2 : std::min(mark.radius, girth);
  const Spot core{std::max(hull.high.x - radius, 0.0), std::max(hull.high.y - radius, 0.0)};
  return {{core * -1, core}, radius};
}

Blob blob_of(const Page& page, VertexId vertex) {
  const Blob blob = blob_of(page.marks.of[vertex], page.outline(vertex).size());
  return {blob.core + page.at.vertices[vertex], blob.radius};
}

Flaws add_curves(const Passes& passes, double roominess, Page& page) {
  const Figure& figure = page.figure;
  const Beelines& facts = *page.laid_out.beelines;
  const Sizes sizes(page.options.font_size);
  Terrain terrain{{}, {}, sizes.em, roominess};
  for (const VertexId vertex : IdRange<VertexId>{shown_vertex_count(figure)})
    terrain.vertices.add(blob_of(page, vertex));
  const auto tip_width = [&](DartId dart) {
    return tip_of(figure, dart) == Tip::none
               ? 0
               : tip_size(tip_of(figure, dart), line_width(page, edge_of(dart), sizes), sizes).y;
  };
  EndFinder finder(page);
  std::vector<Beeline> beelines;
  for (const EdgeId id : figure.edges.ids()) {
    const Appearance look = resolved(figure.edges[id].appearance, figure.every_edge, figure);
    terrain.routes.add(look.route == RouteStyle::straight ? Polyline() : visible_line(page, id));
    if (look.route != RouteStyle::straight) continue;
    const bool is_led = !facts.is_levelled && !passes[id].empty();
    const auto end_of = [&](DartId dart) {
      return finder.end_of(
          dart, is_led ? std::optional((is_forward(dart) ? passes[id].front() : passes[id].back()).at) : std::nullopt);
    };
    beelines.push_back({id,
                        {end_of(forward(id)), end_of(backward(id))},
                        passes[id],
                        is_led,
                        std::max(tip_width(forward(id)), tip_width(backward(id))),
                        look.stroke == Stroke::invisible});
  }
  make_room_for_tips(page, beelines);
  std::vector<BeelineCurve> curves = curves_for(beelines, terrain);
  Flaws flaws;
  for (int i = 0; i < size_of(beelines); ++i) {
    const EdgeId edge = beelines[i].edge;
    page.at.routes[edge] = curves[i].spline.flattened();
    page.curves[edge] = std::move(curves[i].spline);
    for (const DartId dart : {forward(edge), backward(edge)}) {
      if (page.frame_at(dart))
        page.at.vertices[origin_of(figure, dart)] = beelines[i].ends[is_forward(dart) ? 0 : 1].at;
    }
    const Spline visible = visible_curve(page, edge);
    const double length = length_of(visible.at(0.5) - visible.at(0)) + length_of(visible.at(1) - visible.at(0.5));
    const bool is_short = length < 0.7 * sizes.stub + (facts.rest ? 1 : 1.6) * (tip_length(page, forward(edge)) +
                                                                                tip_length(page, backward(edge)));
    flaws += {curves[i].is_blocked ? 1 : 0, is_short && !beelines[i].is_hidden ? 1 : 0,
              curves[i].gives_way && facts.is_straight[edge] ? 1 : 0, figure.edges[edge].span};
  }
  return flaws;
}

Spline visible_curve(const Page& page, EdgeId edge) {
  const Spline& whole = page.curves.at(edge);
  const auto exit_of = [&](DartId dart) {
    const double end = is_forward(dart) ? 0 : 1;
    if (page.frame_at(dart) || page.field_ends.contains(dart)) return end;
    const VertexId vertex = origin_of(page.figure, dart);
    const Mark& mark = page.marks.of[vertex];
    // A line without a tip goes on into the ink, so that no gap shows at a slant.
    const bool goes_on = (tip_of(page.figure, dart) == Tip::none && mark.outline != Outline::double_circle) ||
                         mark.outline == Outline::dot;
    const double rim = goes_on ? 0 : mark.rim;
    const Spot size = grown(page.outline(vertex), rim).size();
    const Silhouette outline{mark.contour, size,
                             mark.outline == Outline::none ? std::min(size.x, size.y) / 4
                             : mark.radius > 0             ? mark.radius + rim
                                                           : 0};
    const double farthest = page.figure.edges[edge].is_loop() ? 0.5 : 1 - end;
    return whole.time_of_exit(end, farthest, [&](Spot spot) { return outline.holds(spot - page.at.vertices[vertex]); });
  };
  return whole.between(exit_of(forward(edge)), exit_of(backward(edge)));
}

Polyline visible_line(const Page& page, EdgeId edge) {
  if (page.curves.contains(edge)) return visible_curve(page, edge).flattened();
  Polyline line = with_jog(page, edge, page.visible_route(edge));
  if (page.figure.edges[edge].has_parts()) keep_bends_alone(line, std::identity());
  return line;
}

}  // namespace fewlines
