#pragma once

#include "base/id.hpp"

namespace fewlines {

/// The angle before one dart, and its bends. All together are the angle assignment of a drawing.
struct Turns {
  static constexpr int open = -1;
  int angle = open;    ///< clockwise quarter turns from the dart before; 0 only on the side of a box
  int left_bends = 0;  ///< along the dart, apart from the peels of its two ends; negative for right turns
  int peel = 0;        ///< a first bend away from the others on the side of a compact box: 1 left, -1 right

  bool operator==(const Turns&) const = default;
};
using Angles = IdVector<DartId, Turns>;

}  // namespace fewlines
