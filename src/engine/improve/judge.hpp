// The judge of whole drawings, whichever way they came.
#pragma once

#include <tuple>

#include "engine/analyse/placing_rules.hpp"
#include "engine/grid/tracks.hpp"

namespace fewlines {

/// Lower is better, in this order.
struct Verdict {
  int misleading = 0;  ///< edges through foreign frames, and rows that read as one
  int crossings = 0;
  std::tuple<int, int, int> counts = {};  ///< those that the layout minimises; a directed one has only a price
  long long price = 0;                    ///< by the table of taste

  auto operator<=>(const Verdict&) const = default;
};

/// Of a drawing without loops. O(n log n), and O(m) for each frame.
Verdict judge(const PlacingRules& rules, const TrackedDrawing& drawing);

/// Whether two rows or columns that an edge joins have come to lie on one line.
bool merges_lineups(const PlacingRules& rules, const Drawing& cells);

}  // namespace fewlines
