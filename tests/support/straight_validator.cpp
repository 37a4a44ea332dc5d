#include "support/straight_validator.hpp"

#include <set>

#include "figure/ends.hpp"

namespace fewlines::testing {
namespace {

bool lies_within(Point point, Point from, Point to) {
  const auto [x, y] = to - from;
  return 1LL * x * (point.y - from.y) == 1LL * y * (point.x - from.x) && holds(spanning(from, to), point) &&
         point != from && point != to;
}

std::string fault_of_edges(const Figure& figure, const LaidOut& laid_out) {
  const Drawing& drawing = laid_out.drawing;
  for (const EdgeId id : figure.edges.ids()) {
    const Edge& edge = figure.edges[id];
    const std::vector<Point>& route = drawing.edges[id];
    if (!holds(drawing.vertices[edge.source], route.front()) || !holds(drawing.vertices[edge.target], route.back()))
      return "an edge misses its vertex";
    const Appearance look = resolved(edge.appearance, figure.every_edge, figure);
    for (int i = 1; i < size_of(route) && look.route != RouteStyle::straight; ++i) {
      if (route[i - 1].x != route[i].x && route[i - 1].y != route[i].y) return "an orthogonal edge is slanted";
    }
    if (!laid_out.beelines->is_straight[id] || look.stroke == Stroke::invisible) continue;
    for (const VertexId vertex : IdRange<VertexId>{shown_vertex_count(figure)}) {
      if (vertex != edge.source && vertex != edge.target &&
          lies_within(drawing.vertices[vertex].low, route.front(), route.back()))
        return "an edge runs through " + figure.vertices[vertex].name;
    }
  }
  return "";
}

std::string fault_of_cover(const Figure& figure, const LaidOut& laid_out) {
  std::set<VertexId> covered;
  for (const CoverLine& line : laid_out.cover) {
    covered.insert(line.vertices.begin(), line.vertices.end());
    for (const EdgeId edge : line.edges) {
      for (const Point point : laid_out.drawing.edges[edge]) {
        if (point != line.from && point != line.to && !lies_within(point, line.from, line.to) &&
            laid_out.bundles.empty())
          return "a covering line is bent";
      }
    }
  }
  return size_of(covered) == shown_vertex_count(figure) ? "" : "the cover misses a vertex";
}

std::string fault_of_placings(const Figure& figure, const LaidOut& laid_out, int turns) {
  const Drawing& grid = laid_out.grid();
  for (const Placing& lineup : figure.lineups) {
    const Heading way = heading_between({}, transformed(step(lineup.way()), laid_out.mirrored, turns));
    for (int i = 1; i < size_of(lineup.vertices) && lineup.is_lineup(); ++i) {
      const Point apart = grid.vertices[lineup.vertices[i]].low - grid.vertices[lineup.vertices[i - 1]].low;
      if (depth_along(turned_right(way, 1), apart) != 0 || (lineup.is_ordered && depth_along(way, apart) <= 0))
        return "a row or a column is not met";
    }
  }
  for (const GroupId group : figure.groups.ids()) {
    for (const VertexId vertex : IdRange<VertexId>{shown_vertex_count(figure)}) {
      if (meet(grid.frames[group], grid.vertices[vertex]) != lies_in(figure, figure.vertices[vertex].group, group))
        return "a frame is wrong about " + figure.vertices[vertex].name;
    }
  }
  return "";
}

}  // namespace

std::string straight_fault_of(const Figure& figure, const LaidOut& laid_out, int turns) {
  std::set<Point> places;
  for (const VertexId vertex : IdRange<VertexId>{shown_vertex_count(figure)}) {
    if (!places.insert(laid_out.drawing.vertices[vertex].low).second) return "two vertices stand at one place";
  }
  return fault_of_edges(figure, laid_out) + fault_of_cover(figure, laid_out) +
         fault_of_placings(figure, laid_out, turns);
}

}  // namespace fewlines::testing
