#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <sstream>

#include "benchmark/comparisons.hpp"
#include "support/tex.hpp"

namespace fewlines::testing {
namespace {

/// In points, from the inches of dot's plain format.
Point read_point(std::istream& words) {
  double x = 0;
  double y = 0;
  words >> x >> y;
  return {static_cast<int>(std::lround(72 * x)), static_cast<int>(std::lround(72 * y))};
}

/// The ends and bends of an edge, from the control points of its spline.
std::vector<Point> read_route(std::istream& words) {
  int count = 0;
  words >> count;
  std::vector<Point> route;
  for (; count > 0; --count) {
    const Point point = read_point(words);
    if (!route.empty() && point == route.back()) continue;
    if (route.size() > 1 && heading_between(route.end()[-2], route.back()) == heading_between(route.back(), point))
      route.pop_back();
    route.push_back(point);
  }
  return route;
}

}  // namespace

std::optional<Quality> drawn_by_dot(const Pairs& edges, int seconds) {
  const RunResult result = run({"timeout", std::to_string(seconds), "dot", "-Tplain"}, ".",
                               "graph { splines=ortho; node [shape=box]\n" + text_of(edges) + "}");
  if (result.status != 0) return std::nullopt;
  Quality quality;
  std::set<int> columns;
  std::set<int> rows;
  std::map<std::string, std::array<int, 4>> ports;
  std::array<std::vector<Box>, 2> pieces;  // vertical, horizontal
  std::istringstream lines(result.out);
  for (std::string line, kind, source, target; std::getline(lines, line);) {
    std::istringstream words(line);
    words >> kind >> source;
    if (kind == "node") {
      const Point centre = read_point(words);
      columns.insert(centre.x);
      rows.insert(centre.y);
    }
    const std::vector<Point> route = kind == "edge" && words >> target ? read_route(words) : std::vector<Point>();
    if (route.size() < 2) continue;
    quality.bends += size_of(route) - 2;
    ++ports[source][index_of(heading_between(route[0], route[1]))];
    ++ports[target][index_of(heading_between(route.back(), route.end()[-2]))];
    for (int i = 1; i < size_of(route); ++i) {
      const bool level = route[i].y == route[i - 1].y;
      pieces[level ? 1 : 0].push_back(spanning(route[i - 1], route[i]));
      if (i > 1 && i + 1 < size_of(route)) level ? rows.insert(route[i].y) : columns.insert(route[i].x);
    }
  }
  quality.segments = size_of(pieces[0]) + size_of(pieces[1]);
  for (const auto& [vertex, sides] : ports)
    quality.segments -= std::min(sides[0], sides[2]) + std::min(sides[1], sides[3]);
  for (const Box& upright : pieces[0]) {
    quality.crossings += static_cast<int>(std::ranges::count_if(pieces[1], [&](const Box& level) {
      return level.low.x < upright.low.x && upright.low.x < level.high.x && upright.low.y < level.low.y &&
             level.low.y < upright.high.y;
    }));
  }
  quality.area = 1LL * size_of(columns) * size_of(rows);
  return quality;
}

std::optional<int> crossings_by_dot(const Pairs& arrows, int seconds) {
  const RunResult result =
      run({"timeout", std::to_string(seconds), "dot", "-v", "-Tplain"}, ".", "digraph {\n" + arrows_of(arrows) + "}");
  const std::size_t end = result.err.rfind(" crossings,");
  if (result.status != 0 || end == std::string::npos) return std::nullopt;
  return std::stoi(result.err.substr(result.err.rfind(' ', end - 1)));
}

}  // namespace fewlines::testing
