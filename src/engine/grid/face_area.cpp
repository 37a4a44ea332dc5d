#include "engine/grid/face_area.hpp"

namespace fewlines {

std::vector<Point> route_along(const Drawing& drawing, DartId dart) {
  std::vector<Point> route = drawing.edges[edge_of(dart)];
  if (dart != forward(edge_of(dart))) std::ranges::reverse(route);
  return route;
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
