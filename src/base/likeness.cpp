#include "base/likeness.hpp"

#include <algorithm>
#include <map>

namespace fewlines {

Likeness likeness_of(const Graph& graph, const IdVector<VertexId, int>& looks,
                     const IdVector<DartId, int>& dart_looks) {
  const bool is_too_large = graph.vertex_count() > most_vertices_compared;
  Likeness kinds;
  for (const VertexId vertex : graph.vertices()) kinds.add(KindId(is_too_large ? vertex.index : looks[vertex]));
  for (int count = is_too_large ? graph.vertex_count() : 0; count < graph.vertex_count();) {
    std::map<std::vector<std::pair<int, KindId>>, KindId> numbers;
    Likeness finer;
    for (const VertexId vertex : graph.vertices()) {
      std::vector<std::pair<int, KindId>> around;
      for (const DartId dart : graph.darts(vertex)) around.emplace_back(dart_looks[dart], kinds[graph.target(dart)]);
      std::ranges::sort(around);
      around.emplace_back(0, kinds[vertex]);
      finer.add(numbers.try_emplace(std::move(around), size_of(numbers)).first->second);
    }
    kinds = std::move(finer);
    if (std::exchange(count, size_of(numbers)) == size_of(numbers)) break;
  }
  return kinds;
}

}  // namespace fewlines
