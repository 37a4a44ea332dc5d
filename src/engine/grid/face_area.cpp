#include "engine/grid/face_area.hpp"

namespace fewlines {

std::vector<Point> route_along(const Drawing& drawing, DartId dart) {
  std::vector<Point> route = drawing.edges[edge_of(dart)];
  if (!is_forward(dart)) std::ranges::reverse(route);
  return route;
}

std::vector<DartId> clockwise_darts(const Graph& graph, const Drawing& drawing, VertexId vertex) {
  std::vector<DartId> darts(graph.darts(vertex).begin(), graph.darts(vertex).end());
  std::ranges::stable_sort(darts, {}, [&](DartId dart) {
    const Heading heading = heading_of(drawing, dart);
    return std::pair(heading, depth_along(turned_right(heading, 1), port_of(drawing, dart)));
  });
  return darts;
}

long long signed_area(const PlaneGraph& plane, const Drawing& drawing, DartId start) {
  long long area = 0;
  DartId dart = start;
  do {
    std::vector<Point> route = route_along(drawing, dart);
    dart = plane.next_in_face(dart);
    route.push_back(route_along(drawing, dart).front());
    for (int i = 1; i < size_of(route); ++i)
      area += 1LL * route[i - 1].x * route[i].y - 1LL * route[i].x * route[i - 1].y;
  } while (dart != start);
  return area;
}

}  // namespace fewlines
