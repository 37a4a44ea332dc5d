#include "engine/cover/konig.hpp"

#include <algorithm>

#include "base/id.hpp"

namespace fewlines {

std::vector<bool> smallest_vertex_cover(int count, std::vector<std::pair<int, int>> edges) {
  std::ranges::sort(edges);
  std::vector<int> first(count + 1);
  for (const auto& edge : edges) ++first[edge.first + 1];
  for (int i = 0; i < count; ++i) first[i + 1] += first[i];
  std::vector<int> mate(count, -1);
  std::vector<int> layer;  // of the left vertices that alternating paths reach from unmatched ones
  std::vector<int> queue;
  std::vector<int> path;
  for (bool augmented = true; augmented;) {
    layer.assign(count, -1);
    queue.clear();
    for (int left = 0; left < count; ++left) {
      if (mate[left] < 0 && first[left] < first[left + 1]) layer[queue.emplace_back(left)] = 0;
    }
    const int roots = size_of(queue);
    for (int i = 0; i < size_of(queue); ++i) {
      for (int edge = first[queue[i]]; edge < first[queue[i] + 1]; ++edge) {
        const int next = mate[edges[edge].second];
        if (next < 0 || layer[next] >= 0) continue;
        layer[next] = layer[queue[i]] + 1;
        queue.push_back(next);
      }
    }
    augmented = false;
    std::vector<int> untried = first;
    for (int root = 0; root < roots; ++root) {
      for (path.assign(1, queue[root]); !path.empty();) {
        const int left = path.back();
        if (untried[left] == first[left + 1]) {
          path.pop_back();
        } else if (const int next = mate[edges[untried[left]++].second]; next < 0) {
          for (const int step : path) mate[mate[step] = edges[untried[step] - 1].second] = step;
          path.clear();
          augmented = true;
        } else if (layer[next] == layer[left] + 1) {
          path.push_back(next);
        }
      }
    }
  }
  std::vector<bool> chosen(count);
  for (const auto& [left, right] : edges) chosen[layer[left] < 0 ? left : right] = true;
  return chosen;
}

}  // namespace fewlines
