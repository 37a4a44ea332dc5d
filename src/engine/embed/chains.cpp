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

void remove_inner_vertices(PlaneGraph& plane, const Chain& chain) {
  for (int i = 1; i < size_of(chain.darts); ++i) {
    const DartId back = reversed(chain.darts[i - 1]);
    plane.join(plane.twin(back), plane.twin(chain.darts[i]));
    plane.remove(back);
    plane.remove(chain.darts[i]);
  }
}

void restore_inner_vertices(PlaneGraph& plane, const Chain& chain) {
  std::vector<DartId> pieces{chain.start()};
  while (plane.twin(pieces.back()) != chain.end()) pieces.push_back(plane.across(plane.twin(pieces.back())));
  const int inner = size_of(chain.darts) - 1;
  for (int i = inner; i > 0; --i) {
    const DartId piece = pieces[(2LL * i - 1) * size_of(pieces) / (2 * inner)];
    const DartId back = reversed(chain.darts[i - 1]);
    plane.place(back);
    plane.place(chain.darts[i]);
    plane.join(chain.darts[i], plane.twin(piece));
    plane.join(back, piece);
  }
}

}  // namespace fewlines
