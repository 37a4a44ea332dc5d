#include "paper/views/face_flow.hpp"

#include <set>

namespace fewlines {
namespace {

bool has_edge(const FaceMap& map, Point cell, Heading heading) { return !map.face_at(cell + step(heading)); }

void add_angle(const FaceMap& map, Point vertex, Heading first, bool modified, FaceFlow& flow) {
  int quarters = 1;
  while (!has_edge(map, vertex, turned_right(first, quarters))) ++quarters;
  Point way = step(turned_right(first, quarters / 2));
  if (quarters % 2 == 1) way = way + step(turned_right(first, quarters / 2 + 1));
  const int sent = modified ? quarters - 2 : quarters;
  FlowArc arc{false, std::abs(sent), map.route(vertex, way, quarters)};
  if (sent < 0) std::ranges::reverse(arc.route);
  flow.supply[map.face_at(vertex + way)] -= sent;
  flow.vertex_supply[vertex] += sent;
  flow.arcs.push_back(std::move(arc));
}

/// Follows an edge to the next vertex, and adds its arc unless the walk from the other end does.
void add_dual(const FaceMap& map, const std::set<Point>& vertices, Point start, Heading first, FaceFlow& flow) {
  Point cell = start;
  Point corner = start;
  Heading heading = first;
  int right_turns = 0;
  int longest = 0;
  Point middle;
  Point left;
  for (bool arrived = false; !arrived;) {
    cell = cell + step(heading);
    arrived = vertices.contains(cell);
    if (!arrived && has_edge(map, cell, heading)) continue;
    const Box piece = spanning(corner, cell);
    if (piece.width() + piece.height() > longest) {
      longest = piece.width() + piece.height();
      middle = corner + step(heading) * (longest / 2);
      left = step(turned_right(heading, -1));
    }
    if (arrived) break;
    const int turn = has_edge(map, cell, turned_right(heading, 1)) ? 1 : -1;
    right_turns += turn;
    heading = turned_right(heading, turn);
    corner = cell;
  }
  if (std::pair(cell, opposite(heading)) < std::pair(start, first)) return;
  const Point inside = right_turns > 0 ? left * -1 : left;
  const RegionId from = map.face_at(middle + inside);
  const RegionId to = map.face_at(middle - inside);
  if (from == to) return;
  FlowArc arc{true, std::abs(right_turns), map.route(middle, inside, 2)};
  std::ranges::reverse(arc.route);
  const std::vector<Point> onwards = map.route(middle, inside * -1, 2);
  arc.route.insert(arc.route.end(), onwards.begin() + 1, onwards.end());
  flow.supply[from] += arc.amount;
  flow.supply[to] -= arc.amount;
  flow.arcs.push_back(std::move(arc));
}

}  // namespace

FaceFlow flow_of(const Drawing& drawing, const FaceMap& map, bool modified) {
  std::set<Point> vertices;
  for (const Box& vertex : drawing.vertices) vertices.insert(vertex.low * FaceMap::fineness);
  for (const Point crossing : drawing.crossings) vertices.insert(crossing * FaceMap::fineness);
  FaceFlow flow{{}, IdVector<RegionId, int>(map.face_count(), 0)};
  for (const Point vertex : vertices) {
    for (const Heading heading : all_headings) {
      if (!has_edge(map, vertex, heading)) continue;
      add_angle(map, vertex, heading, modified, flow);
      add_dual(map, vertices, vertex, heading, flow);
    }
  }
  return flow;
}

}  // namespace fewlines
