#pragma once

#include "engine/grid/drawing.hpp"

namespace fewlines {

/// Whether swapping the two ends of the axis of `way` maps the vertices, the pieces and the frames onto themselves.
/// O(n log n).
bool is_own_mirror_image(const Drawing& drawing, Heading way);

/// That of a box within `bounds`.
constexpr Box mirror_image(Box box, Box bounds, Heading way) {
  const Point twice = bounds.low + bounds.high;
  if (is_horizontal(way)) return {{twice.x - box.high.x, box.low.y}, {twice.x - box.low.x, box.high.y}};
  return {{box.low.x, twice.y - box.high.y}, {box.high.x, twice.y - box.low.y}};
}

}  // namespace fewlines
