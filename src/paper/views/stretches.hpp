// Parts of a line.
#pragma once

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace fewlines {

class Stretches {
 public:
  static constexpr double unseen = 0.01;

  void add(double from, double to) {
    auto [low, high] = std::pair(std::min(from, to), std::max(from, to));
    for (auto other = starts_.lower_bound(low); other != starts_.end() && other->second <= high;) {
      low = std::min(low, other->second);
      high = std::max(high, other->first);
      other = starts_.erase(other);
    }
    starts_[high] = low;
  }

  /// The parts between two places that have not been added, as they come on the way from the first.
  std::vector<std::pair<double, double>> missing(double from, double to) const {
    std::vector<std::pair<double, double>> parts;
    auto [low, high] = std::pair(std::min(from, to), std::max(from, to));
    for (auto other = starts_.lower_bound(low); other != starts_.end() && other->second < high; ++other) {
      if (other->second - low > unseen) parts.emplace_back(low, other->second);
      low = other->first;
    }
    if (high - low > unseen) parts.emplace_back(low, high);
    if (from < to) return parts;
    std::ranges::reverse(parts);
    for (auto& [first, last] : parts) std::swap(first, last);
    return parts;
  }

 private:
  std::map<double, double> starts_;  ///< by their ends
};

}  // namespace fewlines
