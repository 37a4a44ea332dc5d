#pragma once

#include <optional>

namespace fewlines {

// Enumerators stand in the order of their words in the table of options.
enum class Layout { segments, bends, cover, upward };
enum class PageSide { top, right, bottom, left };

/// Which of the drawings of a problem is wanted.
struct Goal {
  std::optional<Layout> layout = {};  ///< unset: by the kind of figure
  int effort = 3;
  int corner_cost = 100;  ///< per cent of the cost of an edge bend
  bool may_cross = true;
  bool align = false;
  PageSide source = PageSide::top;
  int rotate = 0;  ///< counter-clockwise quarter turns
  bool mirror = false;
};

}  // namespace fewlines
