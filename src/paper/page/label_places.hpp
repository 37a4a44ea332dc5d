// The places that a label may take.
#pragma once

#include <vector>

#include "paper/labels/make_room.hpp"
#include "paper/page/marks.hpp"

namespace fewlines {

/// The four sides of a vertex and its four corners, which edges never block. `wire` is half the width of its widest
/// edge. A side that the author asked for leaves only itself and the two corners next to it.
std::vector<LabelPlace> vertex_label_places(const Mark& mark, Box box, double wire, const Sizes& sizes);

/// Both sides of an edge, near the middle of its longest pieces. `wire` is half its width.
std::vector<LabelPlace> edge_label_places(const Extent& extent, LabelSide side, const std::vector<Point>& route,
                                          double wire, const Sizes& sizes);

}  // namespace fewlines
