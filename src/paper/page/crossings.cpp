#include "paper/page/crossings.hpp"

#include <algorithm>

namespace fewlines {

std::vector<PieceCrossing> piece_crossings(const Drawing& drawing) {
  std::vector<PieceCrossing> crossings;
  crossings.reserve(drawing.crossings.size());
  for (const Point at : drawing.crossings) crossings.push_back({at, {}, {}});
  for (const bool horizontal : {true, false}) {
    // In this order the crossings on a piece are consecutive.
    const auto key = [&](Point point) { return horizontal ? Point{point.y, point.x} : point; };
    const auto key_of = [&](const PieceCrossing& crossing) { return key(crossing.at); };
    std::ranges::sort(crossings, {}, key_of);
    for (const EdgeId edge : drawing.edges.ids()) {
      const std::vector<Point>& route = drawing.edges[edge];
      for (int i = 0; i + 1 < size_of(route); ++i) {
        if ((route[i].y == route[i + 1].y) != horizontal) continue;
        const Box span = spanning(route[i], route[i + 1]);
        auto crossing = std::ranges::upper_bound(crossings, key(span.low), {}, key_of);
        for (; crossing != crossings.end() && key_of(*crossing) < key(span.high); ++crossing) {
          (horizontal ? crossing->horizontal : crossing->vertical) = {edge, i};
        }
      }
    }
  }
  return crossings;
}

}  // namespace fewlines
