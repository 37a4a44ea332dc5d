// The geometry of the tips of edges, for a line of some width.
#pragma once

#include <vector>

#include "base/spots.hpp"
#include "figure/figure.hpp"
#include "paper/scene/house_style.hpp"

namespace fewlines {

/// Along the edge, and across it.
Spot tip_size(Tips tips, double line_width, const Sizes& sizes);

struct TipShape {
  /// From its start, with the edge along the positive x axis. Empty for a circle.
  std::vector<Spot> points;
  bool is_closed = false;
  bool is_filled = false;
  double hides = 0;  ///< the length of the edge that it stands in for
  double diameter = 0;
  double start = 0;  ///< from the end of the edge
};
/// A plain arrow alone is better left to each output format.
std::vector<TipShape> tip_shapes(Tips tips, double line_width, const Sizes& sizes);

}  // namespace fewlines
