#include <cmath>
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

}  // namespace

std::optional<Quality> drawn_by_dot(const Pairs& edges, int seconds) {
  const RunResult result = run({"timeout", std::to_string(seconds), "dot", "-Tplain"}, ".",
                               "graph { splines=ortho; node [shape=box]\n" + text_of(edges) + "}");
  if (result.status != 0) return std::nullopt;
  std::vector<Point> centres;
  std::vector<ForeignEdge> routes;
  std::istringstream lines(result.out);
  for (std::string line, kind, source, target; std::getline(lines, line);) {
    std::istringstream words(line);
    words >> kind >> source;
    if (kind == "node") centres.push_back(read_point(words));
    if (int count = 0; kind == "edge" && words >> target >> count) {
      routes.push_back({source, target, std::vector<Point>(count)});
      for (Point& point : routes.back().points) point = read_point(words);
    }
  }
  return quality_of(centres, routes);
}

std::optional<int> crossings_by_dot(const Pairs& arrows, int seconds) {
  const RunResult result =
      run({"timeout", std::to_string(seconds), "dot", "-v", "-Tplain"}, ".", "digraph {\n" + arrows_of(arrows) + "}");
  const std::size_t end = result.err.rfind(" crossings,");
  if (result.status != 0 || end == std::string::npos) return std::nullopt;
  return std::stoi(result.err.substr(result.err.rfind(' ', end - 1)));
}

}  // namespace fewlines::testing
