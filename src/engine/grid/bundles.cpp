#include "engine/grid/bundles.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "base/disjoint_sets.hpp"

namespace fewlines {
namespace {

bool is_sound(const Graph& graph, const Drawing& drawing, const std::vector<EdgeId>& edges) {
  std::array<std::set<VertexId>, 2> ends;
  std::set<std::pair<VertexId, VertexId>> joined;
  std::map<std::pair<Point, Heading>, int> trunks;
  int widest_trunk = 0;
  for (const EdgeId edge : edges) {
    const VertexId source = *ends[0].insert(graph.origin(forward(edge))).first;
    const VertexId target = *ends[1].insert(graph.target(forward(edge))).first;
    if (source == target || !joined.insert(std::minmax(source, target)).second) return false;
    for (const DartId dart : {forward(edge), backward(edge)})
      widest_trunk = std::max(widest_trunk, ++trunks[{port_of(drawing, dart), heading_of(drawing, dart)}]);
  }
  return widest_trunk == size_of(edges) ||
         (ends[0].size() * ends[1].size() == edges.size() && trunks.size() == ends[0].size() + ends[1].size());
}

}  // namespace

std::vector<Meeting> meetings_along_lines(const Drawing& drawing) {
  struct Run {
    std::pair<bool, int> line;
    int low;
    int high;
    EdgePiece piece;
  };
  std::vector<Run> runs;
  for (const EdgeId edge : drawing.edges.ids()) {
    const std::vector<Point>& route = drawing.edges[edge];
    for (int i = 0; i + 1 < size_of(route); ++i) {
      const auto [low, high] = spanning(route[i], route[i + 1]);
      if (low.x != high.x) runs.push_back({{true, low.y}, low.x, high.x, {edge, i}});
      if (low.y != high.y) runs.push_back({{false, low.x}, low.y, high.y, {edge, i}});
    }
  }
  std::ranges::sort(runs, {}, [](const Run& run) { return std::tuple(run.line, run.low, run.piece); });
  std::vector<Meeting> meetings;
  const Run* farthest = nullptr;
  for (const Run& run : runs) {
    const bool meets = farthest != nullptr && farthest->line == run.line && farthest->high >= run.low;
    if (meets) meetings.push_back({farthest->piece, run.piece, farthest->high > run.low});
    if (!meets || farthest->high < run.high) farthest = &run;
  }
  return meetings;
}

Bundles bundles_in(const Drawing& drawing) {
  DisjointSets sets(drawing.edges.size());
  for (const auto& [first, second, overlaps] : meetings_along_lines(drawing)) {
    if (overlaps) sets.unite(first.edge.index, second.edge.index);
  }
  Bundles bundles(drawing.edges.size());
  int count = 0;
  for (const EdgeId edge : bundles.ids()) {
    const EdgeId first(sets.find(edge.index));
    if (first != edge && !bundles[first]) bundles[first] = BundleId(count++);
    bundles[edge] = bundles[first];
  }
  return bundles;
}

Bundles sound_bundles_in(const Graph& graph, const Drawing& drawing) {
  Bundles bundles = bundles_in(drawing);
  std::map<BundleId, std::vector<EdgeId>> members;
  for (const EdgeId edge : bundles.ids()) {
    if (bundles[edge]) members[bundles[edge]].push_back(edge);
  }
  for (const auto& [bundle, edges] : members) {
    if (is_sound(graph, drawing, edges)) continue;
    for (const EdgeId edge : edges) bundles[edge] = {};
  }
  return bundles;
}

}  // namespace fewlines
