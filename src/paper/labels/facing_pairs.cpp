#include "paper/labels/facing_pairs.hpp"

#include <algorithm>
#include <numeric>

#include "base/id.hpp"

namespace fewlines {

void visit_facing_pairs(const std::vector<Rect>& rects, double reach, const std::function<bool(int, int)>& keep_apart) {
  std::vector<double> levels;
  for (const Rect& rect : rects) levels.insert(levels.end(), {rect.low.y, rect.high.y});
  std::ranges::sort(levels);
  levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
  const auto level_from = [&](double y) {
    return static_cast<int>(std::ranges::lower_bound(levels, y) - levels.begin());
  };

  std::vector<int> order(rects.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int item) { return rects[item].low.x; });
  std::vector<std::vector<int>> in_sight(levels.size());
  std::vector<int> last_seen_by(rects.size(), -1);
  std::vector<bool> is_cleared(rects.size());
  for (const int right : order) {
    const Rect& rect = rects[right];
    for (int level = level_from(rect.low.y - reach); level < size_of(levels) && levels[level] <= rect.high.y + reach;
         ++level) {
      for (const int left : in_sight[level]) {
        if (std::exchange(last_seen_by[left], right) != right) is_cleared[left] = keep_apart(left, right);
      }
      if (levels[level] < rect.low.y || levels[level] > rect.high.y) continue;
      std::erase_if(in_sight[level], [&](int left) { return is_cleared[left]; });
      in_sight[level].push_back(right);
    }
  }
}

}  // namespace fewlines
