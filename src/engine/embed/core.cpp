#include "engine/embed/core.hpp"

#include <algorithm>

namespace fewlines {

Core core_of(const Graph& graph, const Constraints& constraints, bool ready_for_lines) {
  const auto is_wished = [&](VertexId vertex) {
    // At a box, a tree that is hung on later may have to bend.
    const auto concerns = [&](DartId dart) {
      return constraints.follower[dart] || constraints.opposite[dart] ||
             (graph.is_box(vertex) && constraints.straight[edge_of(dart)]);
    };
    return ready_for_lines || std::ranges::any_of(graph.darts(vertex), concerns);
  };
  IdVector<VertexId, bool> stays(graph.vertex_count());
  for (const DartId dart : constraints.outer) stays[graph.origin(dart)] = stays[graph.target(dart)] = true;

  Core core{IdVector<EdgeId, bool>(graph.edge_count(), true), VertexId(0)};
  IdVector<VertexId, int> degree;
  std::vector<VertexId> leaves;
  for (const VertexId vertex : graph.vertices()) {
    if (graph.is_box(vertex) && is_wished(vertex)) stays[vertex] = true;
    if (degree[degree.add(graph.degree(vertex))] == 1) leaves.push_back(vertex);
  }
  for (int i = 0; i < size_of(leaves); ++i) {
    if (stays[leaves[i]] || degree[leaves[i]] == 0) continue;
    const DartId stalk =
        *std::ranges::find_if(graph.darts(leaves[i]), [&](DartId dart) { return bool(core.has[edge_of(dart)]); });
    core.has[edge_of(stalk)] = false;
    core.root = graph.target(stalk);
    --degree[leaves[i]];
    if (--degree[core.root] == 1) leaves.push_back(core.root);
  }
  for (const VertexId vertex : graph.vertices()) {
    if (!is_wished(vertex) || (degree[vertex] < 2 && !graph.is_box(vertex))) continue;
    for (const DartId dart : graph.darts(vertex)) core.has[edge_of(dart)] = true;
  }
  return core;
}

}  // namespace fewlines
