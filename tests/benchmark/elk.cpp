#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "benchmark/comparisons.hpp"
#include "support/tex.hpp"

namespace fewlines::testing {
namespace {

using nlohmann::json;

constexpr double vertex_size = 20;
/// From a graph on standard input to the same with coordinates on standard output.
constexpr const char* elk_program =
    "new (require('elkjs'))().layout(JSON.parse(require('fs').readFileSync(0)))"
    ".then(graph => console.log(JSON.stringify(graph)))";

json elk_graph(const Pairs& edges) {
  json graph{
      {"id", "root"},
      {"layoutOptions", {{"elk.algorithm", "layered"}, {"elk.direction", "DOWN"}, {"elk.edgeRouting", "ORTHOGONAL"}}}};
  std::set<int> known;
  for (const auto& [source, target] : edges) {
    for (const int vertex : {source, target}) {
      if (known.insert(vertex).second)
        graph["children"].push_back({{"id", std::to_string(vertex)}, {"width", vertex_size}, {"height", vertex_size}});
    }
    graph["edges"].push_back({{"id", "e" + std::to_string(graph["edges"].size())},
                              {"sources", json::array({std::to_string(source)})},
                              {"targets", json::array({std::to_string(target)})}});
  }
  return graph;
}

/// In hundredths of a point, since the ports of a hub lie close together.
Point elk_point(const json& place, double shift = 0) {
  const auto rounded = [&](const char* key) {
    return static_cast<int>(std::lround(100 * (place.at(key).get<double>() + shift)));
  };
  return {rounded("x"), rounded("y")};
}

}  // namespace

bool has_elk() { return run({"node", "-e", "require('elkjs')"}, ".").status == 0; }

std::optional<Quality> drawn_by_elk(const Pairs& edges, int seconds) {
  const RunResult result =
      run({"timeout", std::to_string(seconds), "node", "-e", elk_program}, ".", elk_graph(edges).dump());
  if (result.status != 0) return std::nullopt;
  const json graph = json::parse(result.out);
  std::vector<Point> centres;
  for (const json& vertex : graph.at("children")) centres.push_back(elk_point(vertex, vertex_size / 2));
  std::vector<ForeignEdge> routes;
  for (const json& edge : graph.at("edges")) {
    const json& section = edge.at("sections").at(0);
    std::vector<Point> points{elk_point(section.at("startPoint"))};
    for (const json& bend : section.value("bendPoints", json::array())) points.push_back(elk_point(bend));
    points.push_back(elk_point(section.at("endPoint")));
    routes.push_back({edge.at("sources").at(0), edge.at("targets").at(0), std::move(points)});
  }
  return quality_of(centres, routes);
}

}  // namespace fewlines::testing
