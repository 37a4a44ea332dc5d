#include "engine/grid/drawing.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <tuple>

namespace fewlines {
namespace {

/// Sweeps upwards over the rows, with the columns in which something crosses the current row.
template <class View>
void add_row_alignments(const Drawing& drawing, View view, std::vector<Alignment>& alignments) {
  enum Kind { opens, vertex_here, closes };
  std::vector<std::tuple<int, Kind, int, VertexId>> events;
  std::vector<Point> leads_right;
  const auto add_obstacle = [&](Point a, Point b) {
    const Box box = spanning(view(a), view(b));
    if (box.height() == 0) leads_right.push_back(box.low);
    events.emplace_back(box.low.y, opens, box.low.x, VertexId());
    events.emplace_back(box.high.y, closes, box.low.x, VertexId());
  };
  for (const VertexId vertex : drawing.vertices.ids()) {
    const Box& box = drawing.vertices[vertex];
    if (box.is_point()) events.emplace_back(view(box.low).y, vertex_here, view(box.low).x, vertex);
    if (!box.is_point()) add_obstacle(box.low, box.high);
  }
  for (const std::vector<Point>& route : drawing.edges) {
    for (int i = 1; i < size_of(route); ++i) add_obstacle(route[i - 1], route[i]);
  }
  std::ranges::sort(events);
  std::ranges::sort(leads_right);
  std::multiset<int> columns;
  for (int i = 0; i < size_of(events); ++i) {
    const auto [y, kind, x, vertex] = events[i];
    if (kind == opens) columns.insert(x);
    if (kind == closes) columns.erase(columns.find(x));
    if (kind != vertex_here || i == 0) continue;
    const auto [left_y, left_kind, left_x, left] = events[i - 1];
    if (left_kind != vertex_here || left_y != y || std::ranges::binary_search(leads_right, Point{left_x, y})) continue;
    const auto obstacle = columns.upper_bound(left_x);
    if (obstacle == columns.end() || *obstacle >= x)
      alignments.push_back({left, vertex, drawing.vertices[left].low, drawing.vertices[vertex].low});
  }
}

}  // namespace

Heading heading_of(const Drawing& drawing, DartId dart) {
  const std::vector<Point>& route = drawing.edges[edge_of(dart)];
  return heading_between(port_of(drawing, dart), is_forward(dart) ? route[1] : route.end()[-2]);
}

Point port_of(const Drawing& drawing, DartId dart) {
  return is_forward(dart) ? drawing.edges[edge_of(dart)].front() : drawing.edges[edge_of(dart)].back();
}

int first_length(const Drawing& drawing, DartId dart) {
  const std::vector<Point>& route = drawing.edges[edge_of(dart)];
  const Box piece = spanning(port_of(drawing, dart), is_forward(dart) ? route[1] : route.end()[-2]);
  return piece.width() + piece.height();
}

Box graph_bounds_of(const Drawing& drawing) {
  Box bounds = drawing.vertices.empty() ? Box() : *drawing.vertices.begin();
  for (const Box& box : drawing.vertices) bounds = including(including(bounds, box.low), box.high);
  for (const std::vector<Point>& route : drawing.edges) {
    for (const Point point : route) bounds = including(bounds, point);
  }
  return bounds;
}

Box bounds_of(const Drawing& drawing) {
  Box bounds = graph_bounds_of(drawing);
  for (const Box& frame : drawing.frames) bounds = united(bounds, frame);
  return bounds;
}

int bend_count(const Drawing& drawing) {
  int bends = 0;
  for (const std::vector<Point>& route : drawing.edges) bends += size_of(route) - 2;
  return bends;
}

long long total_length(const Drawing& drawing) {
  long long length = 0;
  for (const std::vector<Point>& route : drawing.edges) {
    for (int i = 1; i < size_of(route); ++i)
      length += std::abs(route[i].x - route[i - 1].x) + std::abs(route[i].y - route[i - 1].y);
  }
  return length;
}

Drawing placed(Drawing drawing, bool mirror, int quarter_turns, Point corner) {
  move_points(drawing, [&](Point point) { return transformed(point, mirror, quarter_turns); });
  const Point shift = corner - bounds_of(drawing).low;
  move_points(drawing, [&](Point point) { return point + shift; });
  return drawing;
}

std::vector<Alignment> alignments_of(const Drawing& drawing) {
  std::vector<Alignment> alignments;
  add_row_alignments(
      drawing, [](Point point) { return point; }, alignments);
  add_row_alignments(
      drawing,
      [](Point point) {
        return Point{point.y, point.x};
      },
      alignments);
  return alignments;
}

}  // namespace fewlines
