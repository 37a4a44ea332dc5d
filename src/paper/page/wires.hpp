// The room that edges need.
#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

struct WirePiece {
  double half_width = 0;    ///< of the edge, or of an arrowhead on this piece
  double least_length = 0;  ///< at a vertex, from its centre
};
using Wire = std::vector<WirePiece>;

Wire wire_of(const Page& page, EdgeId edge);

}  // namespace fewlines
