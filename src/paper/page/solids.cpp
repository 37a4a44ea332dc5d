#include "paper/page/solids.hpp"

#include <algorithm>

namespace fewlines {
namespace {

/// A title keeps a strip of its frame to itself, or else it would sink beside the members and widen the frame.
Rect room_kept_by(const Annotation& annotation, const Page& page, Heading way) {
  const Rect room = annotation.room();
  if (annotation.role.kind != Role::Kind::title || is_horizontal(way)) return room;
  const Sizes sizes(page.options.font_size);
  const Rect frame = page.at.frames[GroupId(annotation.role.owner)];
  return united(room, {{frame.low.x + sizes.padding, room.low.y}, {frame.high.x - sizes.padding, room.high.y}});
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
  for (const VertexId vertex : page.marks.of.ids()) {
    const Rect rect = turned(centered(page.marks.of[vertex].outer_size()));
    const Spot halo{halo_of(page, rect.width()), halo_of(page, rect.height())};
    all.push_back({Solid::Kind::vertex, vertex.index,
                   turned(centered(page.marks.of[vertex].outer_size()) + page.at.vertices[vertex]), halo});
  }
  for (const EdgeId edge : wires.ids()) {
    const std::vector<Spot>& route = page.at.routes[edge];
    for (int piece = 0; piece < size_of(wires[edge]); ++piece) {
      if (runs_along(page, edge, piece, way)) continue;
      const double half = wires[edge][piece].half_width;
      const double halo = std::max(wire_room - half, sizes.clearance / 2);
      all.push_back({page.figure.edges[edge].is_loop() ? Solid::Kind::loop : Solid::Kind::wire,
                     handles.first_of_edge[edge] + piece,
                     turned(grown(rect_between(route[piece], route[piece + 1]), half)),
                     {halo, halo},
                     edge});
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
  if (count(Solid::Kind::annotation) == 2) return Spot{between_labels, between_labels} * clearance;
  if (count(Solid::Kind::annotation) == 1 && a.edge && a.edge == b.edge) return {clearance, sizes.label_gap / 2};
  if (count(Solid::Kind::annotation) == 1) return {1.5 * clearance, clearance};
  if (count(Solid::Kind::frame) > 0) return {sizes.padding, sizes.padding};
  if (count(Solid::Kind::loop) > 0) return Spot{1.9, 1.9} * clearance;
  return a.halo + b.halo;
}

}  // namespace fewlines
