#include "base/separations.hpp"

#include <functional>
#include <map>
#include <memory_resource>
#include <queue>
#include <utility>

namespace fewlines {
namespace {

/// Hands out each item once all those below it have been passed.
class Successors {
 public:
  Successors(int count, const std::vector<Separation>& separations)
      : separations_(separations), waiting_(count), first_(count, -1), next_(separations.size()) {
    for (int i = 0; i < size_of(separations); ++i) {
      ++waiting_[separations[i].high];
      next_[i] = std::exchange(first_[separations[i].low], i);
    }
  }

  bool is_ready(int item) const { return waiting_[item] == 0; }

  template <class Visit>
  void pass(int item, Visit visit) {
    for (int i = first_[item]; i >= 0; i = next_[i]) {
      --waiting_[separations_[i].high];
      visit(separations_[i]);
    }
  }

 private:
  const std::vector<Separation>& separations_;
  std::vector<int> waiting_;
  std::vector<int> first_;
  std::vector<int> next_;
};

}  // namespace

std::optional<std::vector<int>> lowest_positions(std::vector<int> least, const std::vector<Separation>& separations) {
  Successors successors(size_of(least), separations);
  std::vector<int> ready;
  ready.reserve(least.size());
  for (int item = 0; item < size_of(least); ++item) {
    if (successors.is_ready(item)) ready.push_back(item);
  }
  for (int done = 0; done < size_of(ready); ++done) {
    successors.pass(ready[done], [&](const Separation& one) {
      least[one.high] = std::max(least[one.high], least[one.low] + one.steps);
      if (successors.is_ready(one.high)) ready.push_back(one.high);
    });
  }
  return ready.size() == least.size() ? std::optional(std::move(least)) : std::nullopt;
}

std::vector<int> topological_order(const std::vector<int>& priority, const std::vector<Separation>& separations) {
  Successors successors(size_of(priority), separations);
  std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> ready;
  for (int item = 0; item < size_of(priority); ++item) {
    if (successors.is_ready(item)) ready.emplace(priority[item], item);
  }
  std::vector<int> order;
  std::vector<bool> is_done(priority.size());
  for (int first_left = 0; order.size() < priority.size();) {
    while (is_done[first_left]) ++first_left;
    if (ready.empty()) ready.emplace(0, first_left);
    is_done[order.emplace_back(ready.top().second)] = true;
    ready.pop();
    successors.pass(order.back(), [&](const Separation& one) {
      if (successors.is_ready(one.high) && !is_done[one.high]) ready.emplace(priority[one.high], one.high);
    });
  }
  return order;
}

std::vector<Separation> visible_pairs(const std::vector<Shadow>& shadows) {
  std::vector<Separation> pairs;
  pairs.reserve(3 * shadows.size());
  std::pmr::monotonic_buffer_resource memory;
  std::pmr::map<int, int> last_from({{std::numeric_limits<int>::min(), -1}}, &memory);
  for (const auto& [item, low, high] : shadows) {
    if (low > high) continue;
    auto after = last_from.upper_bound(high + 1);
    after = last_from.try_emplace(after, high + 1, std::prev(after)->second);
    auto run = after;
    do {
      --run;
      if (run->second >= 0) pairs.push_back({run->second, item});
    } while (run->first > low);
    last_from.erase(run->first == low ? run : std::next(run), after);
    last_from.emplace_hint(after, low, item);
  }
  return pairs;
}

}  // namespace fewlines
