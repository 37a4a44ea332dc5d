#include "engine/grid/drawing.hpp"

#include <algorithm>
#include <cstdlib>

namespace fewlines {

Heading heading_of(const Drawing& drawing, DartId dart) {
  const std::vector<Point>& route = drawing.edges[edge_of(dart)];
  return heading_between(port_of(drawing, dart), is_forward(dart) ? route[1] : route.end()[-2]);
}

Point port_of(const Drawing& drawing, DartId dart) {
  return is_forward(dart) ? drawing.edges[edge_of(dart)].front() : drawing.edges[edge_of(dart)].back();
}

int first_length(const Drawing& drawing, DartId dart) {
  const std::vector<Point>& route = drawing.edges[edge_of(dart)];
  return steps_between(port_of(drawing, dart), is_forward(dart) ? route[1] : route.end()[-2]);
}

Box graph_bounds_of(const Drawing& drawing) {
  Box bounds = drawing.vertices.empty() ? Box() : *drawing.vertices.begin();
  for (const Box& box : drawing.vertices) bounds = united(bounds, box);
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
    for (int i = 1; i < size_of(route); ++i) length += steps_between(route[i - 1], route[i]);
  }
  return length;
}

Drawing placed(Drawing drawing, bool mirror, int quarter_turns, Point corner) {
  move_points(drawing, [&](Point point) { return transformed(point, mirror, quarter_turns); });
  const Point shift = corner - bounds_of(drawing).low;
  move_points(drawing, [&](Point point) { return point + shift; });
  return drawing;
}

}  // namespace fewlines
