#include "paper/page/solids.hpp"

#include <algorithm>
#include "figure/ends.hpp"
#include "paper/page/jogs.hpp"

namespace fewlines {
namespace {

/// A title keeps a strip of its frame to itself, or else it would sink beside the members and widen the frame.
Rect room_kept_by(const Annotation& annotation, const Page& page, Heading way) {
  const Rect room = annotation.room();
  const bool is_at_side = annotation.place.way.y == 0;
  if (annotation.role.kind != Role::Kind::title || is_horizontal(way) != is_at_side) return room;
  const Rect inside = grown(page.at.frames[GroupId(annotation.role.owner)], -Sizes(page.options.font_size).padding);
  Rect strip = room;
  strip.low.*across(way) = inside.low.*across(way);
  strip.high.*across(way) = inside.high.*across(way);
  return united(room, strip);
}

/// In em. It is less than half the height of a field.
constexpr double grazing_distance = 0.6;

/// Where a tip is more than an arrowhead, no edge may join or cross its own there.
void add_tips(const Page& page, EdgeId edge, const Wire& wire, Heading way, std::vector<Solid>& all) {
  for (const DartId dart : {forward(edge), backward(edge)}) {
    const Heading heading = heading_of(page.laid_out.drawing, dart);
    if (tip_of(page.figure, dart) <= Tip::arrow || along(heading) != along(way) || page.frame_at(dart)) continue;
    const Spot end = page.visible_end(dart, true);
    const Spot side =
        unit_vector(turned_right(heading, 1)) * (is_forward(dart) ? wire.front() : wire.back()).half_width;
    const Rect rect = rect_between(end - side, end + side + unit_vector(heading) * tip_length(page, dart));
    all.push_back({Solid::Kind::tip, origin_of(page.figure, dart).index, upright(rect, way), {}, edge});
  }
}

}  // namespace

bool runs_along(const Page& page, EdgeId edge, int piece, Heading way) {
  const std::vector<Point>& route = page.laid_out.drawing.edges[edge];
  return along(heading_between(route[piece], route[piece + 1])) == along(way);
}

std::vector<Solid> solids_of(const Page& page, const IdVector<EdgeId, Wire>& wires, const HandleNumbers& handles,
                             Heading way, double wire_room) {
  const Sizes sizes(page.options.font_size);
  const auto turned = [&](Rect rect) { return upright(rect, way); };
  std::vector<Solid> all;
  for (const VertexId vertex : IdRange<VertexId>{shown_vertex_count(page.figure)}) {
    const Rect rect = turned(centered(page.marks.of[vertex].outer_size()));
    const Spot halo{halo_of(page, rect.width()), halo_of(page, rect.height())};
    all.push_back({Solid::Kind::vertex, vertex.index,
                   turned(centered(page.marks.of[vertex].outer_size()) + page.at.vertices[vertex]), halo});
  }
  for (const EdgeId edge : wires.ids()) {
    const std::vector<Spot>& route = page.at.routes[edge];
    if (page.options.shows_structure()) add_tips(page, edge, wires[edge], way, all);
    for (int piece = 0; piece < size_of(wires[edge]); ++piece) {
      if (runs_along(page, edge, piece, way)) continue;
      const double half = wires[edge][piece].half_width;
      const double halo = std::max(wire_room - half, sizes.clearance / 2);
      all.push_back({page.figure.edges[edge].is_loop() ? Solid::Kind::loop : Solid::Kind::wire,
                     handles.first_of_edge[edge] + piece,
                     turned(grown(rect_between(route[piece], route[piece + 1]), half)),
                     {halo, halo},
                     edge});
      all.back().may_graze = may_vanish(page, {edge, piece - 1}) || may_vanish(page, {edge, piece + 1});
      for (const DartId dart : {forward(edge), backward(edge)}) {
        if (piece != (is_forward(dart) ? 0 : size_of(wires[edge]) - 1) || !page.frame_at(dart)) continue;
        const Heading heading = heading_of(page.laid_out.drawing, dart);
        const bool starts_low = heading == Heading::north || heading == Heading::east;
        (starts_low ? all.back().rect.low : all.back().rect.high).y += starts_low ? half : -half;
        all.back().ends_on_frame = true;
      }
    }
  }
  for (const GroupId group : page.at.frames.ids()) {
    const std::array<Rect, 4> sides = borders_of(page.at.frames[group]);
    for (const Heading side : {opposite(way), way}) {
      const Rect margin = margin_of(page, group, side);
      const Rect rect{sides[index_of(side)].low + margin.low, sides[index_of(side)].high + margin.high};
      all.push_back({Solid::Kind::frame, handles.low_corner(group) + (side == way ? 1 : 0), turned(rect), {}});
    }
  }
  for (int i = 0; i < size_of(page.annotations); ++i) {
    const Annotation& annotation = page.annotations[i];
    all.push_back({Solid::Kind::annotation,
                   handles.first_annotation + i,
                   turned(room_kept_by(annotation, page, way)),
                   {},
                   annotation.edge});
  }
  for (const PieceCrossing& crossing : page.crossings) {
    if (!page.breaks_at(crossing)) continue;
    const EdgePiece& piece = is_horizontal(way) ? crossing.vertical : crossing.horizontal;
    const Rect rect = grown({}, sizes.hop + sizes.line) + page.spot_of(crossing);
    all.push_back({Solid::Kind::annotation, handles.first_of_edge[piece.edge] + piece.index, turned(rect), {}});
  }
  return all;
}

Spot distance_between(const Solid& a, const Solid& b, const Sizes& sizes) {
  const auto count = [&](Solid::Kind kind) { return (a.kind == kind ? 1 : 0) + (b.kind == kind ? 1 : 0); };
  const double clearance = sizes.clearance;
  if (count(Solid::Kind::tip) > 0) return {1.5 * clearance, 0};
  if (count(Solid::Kind::annotation) == 2) return Spot{between_labels, between_labels} * clearance;
  if (count(Solid::Kind::annotation) == 1 && a.edge && a.edge == b.edge) return {clearance, sizes.label_gap / 2};
  if (count(Solid::Kind::annotation) == 1) return {1.5 * clearance, clearance};
  if (count(Solid::Kind::frame) > 0) return {sizes.padding, sizes.padding};
  if (count(Solid::Kind::loop) > 0) return Spot{1.9, 1.9} * clearance;
  if (count(Solid::Kind::vertex) == 1 && (a.may_graze || b.may_graze))
    return {std::min(a.halo.x + b.halo.x, grazing_distance * sizes.em), a.halo.y + b.halo.y};
  return {a.halo.x + b.halo.x, a.ends_on_frame || b.ends_on_frame ? clearance : a.halo.y + b.halo.y};
}

}  // namespace fewlines
