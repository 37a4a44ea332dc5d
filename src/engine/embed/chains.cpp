#include "engine/embed/chains.hpp"

namespace fewlines {

std::vector<Chain> chains_of(const Graph& graph, const Core& core) {
  IdVector<VertexId, std::vector<DartId>> darts_at(graph.vertex_count());
  for (const DartId dart : graph.darts()) {
    if (core.has[edge_of(dart)]) darts_at[graph.origin(dart)].push_back(dart);
  }
  std::vector<Chain> chains;
  for (const DartId start : graph.darts()) {
    if (!core.has[edge_of(start)] || darts_at[graph.origin(start)].size() == 2) continue;
    Chain chain{{start}};
    while (darts_at[graph.origin(chain.end())].size() == 2) {
      const std::vector<DartId>& onward = darts_at[graph.origin(chain.end())];
      chain.darts.push_back(onward[onward[0] == chain.end() ? 1 : 0]);
    }
    if (chain.start() < chain.end()) chains.push_back(std::move(chain));
  }
  return chains;
}

}  // namespace fewlines
