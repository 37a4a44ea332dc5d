// Things that must keep their order on one axis.
#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <vector>

#include "base/id.hpp"

namespace fewlines {

struct Separation {
  int low;
  int high;
  int steps = 1;  ///< the least by which `high` lies above `low`
};

/// The lowest positions, from the `least` ones up, that meet the separations. Nothing if those close a cycle. O(n + m).
std::optional<std::vector<int>> lowest_positions(std::vector<int> least, const std::vector<Separation>& separations);

/// Each item after those below it, and otherwise by rising priority. A cycle is broken at its first item. O(m log n).
std::vector<int> topological_order(const std::vector<int>& priority, const std::vector<Separation>& separations);

/// A closed interval across the axis.
struct Shadow {
  int item;
  int low = std::numeric_limits<int>::max();
  int high = std::numeric_limits<int>::min();

  void include(int at) { *this = {item, std::min(low, at), std::max(high, at)}; }
};

/// Stacks the items in this order, and gives the pairs that see each other. O(n log n).
std::vector<Separation> visible_pairs(const std::vector<Shadow>& shadows);

}  // namespace fewlines
