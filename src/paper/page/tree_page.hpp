#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// Places ordinary trees afresh with their real sizes: a row for each level, and each parent centred. The positions of
/// the page are still shifts from the grid, and its annotations have their places. O(n log n).
void place_trees(Page& page);

/// Where that would put each vertex, in the way that the children follow. The trees need not be plain.
IdVector<VertexId, double> tidy_across(Page& page);

}  // namespace fewlines
