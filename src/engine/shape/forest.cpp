#include "engine/shape/forest.hpp"

#include <algorithm>

namespace fewlines {

Forest forest_of(const Graph& graph, const Core& core) {
  Forest forest{{}, IdVector<DartId, int>(graph.dart_count()), IdVector<DartId, DartId>(graph.dart_count()), core.root};
  std::vector<VertexId> order;
  for (const VertexId vertex : graph.vertices()) {
    const auto in_core = [&](DartId dart) { return bool(core.has[edge_of(dart)]); };
    if (vertex == core.root || std::ranges::any_of(graph.darts(vertex), in_core)) order.push_back(vertex);
  }
  IdVector<VertexId, DartId> to_parent(graph.vertex_count());
  const auto leads_out = [&](DartId dart) { return !core.has[edge_of(dart)] && dart != to_parent[graph.origin(dart)]; };
  for (int i = 0; i < size_of(order); ++i) {
    if (std::ranges::any_of(graph.darts(order[i]), leads_out)) forest.carriers.push_back(order[i]);
    for (const DartId dart : graph.darts(order[i])) {
      if (!leads_out(dart)) continue;
      to_parent[graph.target(dart)] = reversed(dart);
      order.push_back(graph.target(dart));
    }
  }

  // From the leaves up: two paths that end below a vertex are joined through it, and a single one goes on upwards.
  IdVector<VertexId, bool> ends_a_path(graph.vertex_count());
  for (auto vertex = order.rbegin(); vertex != order.rend(); ++vertex) {
    std::vector<DartId> open;
    int weight = 1;
    for (const DartId dart : graph.darts(*vertex)) {
      if (!leads_out(dart)) continue;
      weight += forest.weight[dart];
      if (ends_a_path[graph.target(dart)]) open.push_back(dart);
    }
    ends_a_path[*vertex] = open.size() < 2;
    if (to_parent[*vertex]) forest.weight[reversed(to_parent[*vertex])] = weight;
    if (to_parent[*vertex]) open.push_back(to_parent[*vertex]);
    if (open.size() < 2) continue;
    forest.continues[open[0]] = open[1];
    forest.continues[open[1]] = open[0];
  }
  return forest;
}

}  // namespace fewlines
