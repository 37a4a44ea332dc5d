// The places that an annotation may take on a page without a grid.
#pragma once

#include <vector>

#include "base/legs.hpp"
#include "paper/page/page.hpp"

namespace fewlines {

struct FreePlace {
  Spot site;
  LabelPlace place;
  double price = 0;  ///< 1 is a place that is clearly the second best

  Rect room() const { return place.body.reach + site; }
};

/// `line` is the visible one of its edge, if it has an edge. Labels prefer the hand that faces away from `middle`.
std::vector<FreePlace> free_places(const Page& page, const Annotation& annotation, const Polyline& line, Spot middle);

/// At a side or a corner of a frame.
FreePlace title_place(Rect frame, Point side, const Extent& extent, const Sizes& sizes);

}  // namespace fewlines
