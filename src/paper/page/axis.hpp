// One axis of a page while it is squeezed. Each rule ties its spots together, or adds to their spacing.
#pragma once

#include <vector>

#include "base/disjoint_sets.hpp"
#include "base/spacing.hpp"
#include "paper/page/solids.hpp"

namespace fewlines {

/// A spot of the page that may move.
struct Handle {
  Spot* spot;
  Point cell;       ///< on the grid
  Spot moved = {};  ///< so far
};

struct Axis {
  Page& page;
  const Graph& graph;
  const std::vector<Handle>& handles;
  const HandleNumbers& numbers;
  Heading way;
  DisjointSets::Numbering bars = {};
  Spacing spacing = {};
  bool is_pressed = false;  ///< by an earlier round, so that its frames have their sizes

  BarId bar_of(int handle) const { return BarId(bars.set_of[handle]); }
  double position(int handle) const { return handles[handle].spot->*along(way); }
  int line_of(int handle) const { return depth_along(way, handles[handle].cell); }
  bool is_along(Heading other) const { return is_horizontal(other) == is_horizontal(way); }
  bool is_along_flow() const { return page.laid_out.flow && is_along(*page.laid_out.flow); }

  Spacing::Span span_between(int low, int high) const {
    return {bar_of(low), bar_of(high), position(high) - position(low)};
  }
  void add_limit(int low, int high, double slack) {
    if (bar_of(low) != bar_of(high)) spacing.limits.push_back({bar_of(low), bar_of(high), std::max(slack, 0.0)});
  }
  /// `high` had best be ahead by `distance`.
  void align(int low, int high, double distance, int price) {
    if (bar_of(low) != bar_of(high))
      spacing.alignments.push_back({bar_of(low), bar_of(high), position(high) - position(low) - distance, price});
  }
};

}  // namespace fewlines
