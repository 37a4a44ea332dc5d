#include "benchmark/quality.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "base/id.hpp"

namespace fewlines::testing {
namespace {

std::vector<Point> ends_and_bends(const std::vector<Point>& points) {
  std::vector<Point> route;
  for (const Point point : points) {
    if (!route.empty() && point == route.back()) continue;
    if (route.size() > 1 && heading_between(route.end()[-2], route.back()) == heading_between(route.back(), point))
      route.pop_back();
    route.push_back(point);
  }
  return route;
}

int crossings_between(const std::vector<Box>& uprights, const std::vector<Box>& levels) {
  int crossings = 0;
  for (const Box& upright : uprights) {
    crossings += static_cast<int>(std::ranges::count_if(levels, [&](const Box& level) {
      return level.low.x < upright.low.x && upright.low.x < level.high.x && upright.low.y < level.low.y &&
             level.low.y < upright.high.y;
    }));
  }
  return crossings;
}

}  // namespace

Quality quality_of(const std::vector<Point>& centres, const std::vector<ForeignEdge>& edges) {
  Quality quality;
  std::set<int> columns;
  std::set<int> rows;
  for (const Point centre : centres) {
    columns.insert(centre.x);
    rows.insert(centre.y);
  }
  std::map<std::string, std::array<int, 4>> ports;
  std::vector<Box> uprights;
  std::vector<Box> levels;
  for (const ForeignEdge& edge : edges) {
    const std::vector<Point> route = ends_and_bends(edge.points);
    if (route.size() < 2) continue;
    quality.bends += size_of(route) - 2;
    ++ports[edge.source][index_of(heading_between(route[0], route[1]))];
    ++ports[edge.target][index_of(heading_between(route.back(), route.end()[-2]))];
    for (int i = 1; i < size_of(route); ++i) {
      const bool level = route[i].y == route[i - 1].y;
      (level ? levels : uprights).push_back(spanning(route[i - 1], route[i]));
      if (i > 1 && i + 1 < size_of(route)) level ? rows.insert(route[i].y) : columns.insert(route[i].x);
    }
  }
  quality.segments = size_of(uprights) + size_of(levels);
  for (const auto& [vertex, sides] : ports)
    quality.segments -= std::min(sides[0], sides[2]) + std::min(sides[1], sides[3]);
  quality.crossings = crossings_between(uprights, levels);
  quality.area = 1LL * size_of(columns) * size_of(rows);
  return quality;
}

}  // namespace fewlines::testing
