#include "engine/embed/crossing_bound.hpp"

#include <algorithm>

namespace fewlines {

long long crossings_lower_bound(const Graph& graph) {
  EdgeList simple;
  for (const DartId dart : graph.darts()) {
    if (graph.origin(dart) < graph.target(dart)) simple.emplace_back(graph.origin(dart), graph.target(dart));
  }
  std::ranges::sort(simple);
  const long long edges = std::unique(simple.begin(), simple.end()) - simple.begin();
  const long long vertices = graph.vertex_count();
  if (vertices < 5) return 0;
  // The crossing lemma: m^3 / (64 n^2), once m >= 4n.
  const long long by_lemma = edges >= 4 * vertices ? edges * edges / vertices * edges / vertices / 64 : 0;
  return std::max({0LL, edges - 3 * vertices + 6, by_lemma});
}

}  // namespace fewlines
