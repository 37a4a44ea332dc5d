#include "engine/route/grid_lines.hpp"

#include <algorithm>

namespace fewlines {

GridLines lines_through(const std::vector<Point>& points) {
  GridLines lines;
  for (const int axis : {0, 1}) {
    std::vector<int>& used = lines[axis];
    used.reserve(points.size());
    for (const Point point : points) used.push_back(point.*grid_axes[axis]);
    std::ranges::sort(used);
    used.erase(std::unique(used.begin(), used.end()), used.end());
  }
  return lines;
}

Point rank_among(const GridLines& lines, Point point) {
  return {static_cast<int>(std::ranges::lower_bound(lines[0], point.x) - lines[0].begin()),
          static_cast<int>(std::ranges::lower_bound(lines[1], point.y) - lines[1].begin())};
}

Drawing without_empty_lines(Drawing drawing, int factor) {
  std::vector<Point> points;
  move_points(drawing, [&](Point point) { return points.emplace_back(point); });
  const GridLines lines = lines_through(points);
  move_points(drawing, [&](Point point) { return rank_among(lines, point) * factor; });
  return drawing;
}

IdVector<VertexId, Point> places_in(const Drawing& drawing) {
  Drawing points;
  for (const Box box : drawing.vertices) points.vertices.add({box.low, box.low});
  IdVector<VertexId, Point> places;
  for (const Box box : without_empty_lines(std::move(points)).vertices) places.add(box.low);
  return places;
}

Margins::Margins(const Drawing& cells) {
  const Point far = bounds_of(cells).high;
  for (const Heading side : all_headings) lines_[index_of(side)].resize((is_horizontal(side) ? far.x : far.y) + 1);
}

void Margins::open_in(Drawing& cells) const {
  const auto positions = [&](Heading up) {
    std::vector<int> lines = lines_[index_of(opposite(up))];
    for (int i = 1; i < size_of(lines); ++i) lines[i] += lines[i - 1] + lines_[index_of(up)][i - 1] + 1;
    return lines;
  };
  const std::vector<int> x = positions(Heading::east);
  const std::vector<int> y = positions(Heading::north);
  move_points(cells, [&](Point point) { return Point{x[point.x], y[point.y]}; });
}

std::vector<Point> with_ends(std::vector<Point> route, Point from, Point to) {
  if (route.empty()) return route;
  const std::vector<Point> old = route;
  const auto across = [&](Point end, Point next) { return end.y == next.y ? &Point::y : &Point::x; };
  route[1].*across(old[0], old[1]) = from.*across(old[0], old[1]);
  route.end()[-2].*across(old.back(), old.end()[-2]) = to.*across(old.back(), old.end()[-2]);
  route.front() = from;
  route.back() = to;
  for (int i = 1; i < size_of(route); ++i) {
    const Point stride = step(heading_between(old[i - 1], old[i]));
    if (route[i] == route[i - 1] || route[i] != route[i - 1] + stride * steps_between(route[i - 1], route[i]))
      return {};
  }
  return route;
}

}  // namespace fewlines
