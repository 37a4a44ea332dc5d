// The grid knows the order of the fields of a vertex, but not where they lie. So a step aside in an edge to a field or
// a frame may vanish on paper, and a straight edge may need one.
#pragma once

#include <vector>

#include <cmath>
#include "paper/page/page.hpp"

namespace fewlines {

/// Whether a piece only leads from one parallel piece to the next, and may come to have no length.
bool may_vanish(const Page& page, EdgePiece piece);

/// How far apart the ends of a straight edge lie across it.
double slant_of(const Page& page, EdgeId edge);

/// The darts beside one of a slanted edge that have to bend before its jog, or it would cross them. O(m).
std::vector<DartId> bending_before_jog(const Page& page, DartId dart);

/// A visible route with a step aside for any slant.
std::vector<Spot> with_jog(const Page& page, EdgeId edge, std::vector<Spot> route);

/// Leaves out the spots of an orthogonal route at which it does not bend.
template <class Item, class SpotOf>
void keep_bends_alone(std::vector<Item>& route, SpotOf spot_of) {
  constexpr double unseen = 0.02;
  std::vector<Item> kept;
  for (Item& item : route) {
    for (const Coordinate axis : {&Spot::x, &Spot::y}) {
      if (kept.size() < 2 || std::abs(spot_of(kept.end()[-2]).*axis - spot_of(item).*axis) >= unseen) continue;
      kept.pop_back();
      spot_of(item).*axis = spot_of(kept.back()).*axis;
      break;
    }
    kept.push_back(item);
  }
  route = std::move(kept);
}

}  // namespace fewlines
