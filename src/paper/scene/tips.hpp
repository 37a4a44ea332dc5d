// The geometry of the tips of edges, for a line of some width.
#pragma once

#include <vector>

#include "figure/figure.hpp"
#include "paper/scene/house_style.hpp"
#include "paper/scene/lengths.hpp"

namespace fewlines {

/// Along the edge, and across it.
Spot tip_size(Tip tip, double line_width, const Sizes& sizes);

struct TipShape {
  /// From the end of the edge, which lies along the positive x axis. Empty for a dot, and for the arrow, which each
  /// output format draws by itself.
  std::vector<Spot> points;
  bool is_closed = false;
  bool is_filled = false;
  double hides = 0;  ///< the length of the edge that it stands in for
};
TipShape tip_shape(Tip tip, double line_width, const Sizes& sizes);

}  // namespace fewlines
