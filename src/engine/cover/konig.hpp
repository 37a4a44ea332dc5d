#pragma once

#include <utility>
#include <vector>

namespace fewlines {

/// A smallest vertex cover of a bipartite graph on 0..count-1, each edge given left end first. Of all smallest covers
/// it has the most left vertices. Hopcroft-Karp and König's theorem, O(m sqrt n).
std::vector<bool> smallest_vertex_cover(int count, std::vector<std::pair<int, int>> edges);

}  // namespace fewlines
