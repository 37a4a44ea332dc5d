// What the grid shows as equal stays equal on paper. Only the drawing is asked, so a frozen figure gets the same page.
#pragma once

#include <utility>
#include <vector>

#include "paper/page/solids.hpp"

namespace fewlines {

/// Pairs of handles, the lower one first, that should lie equally far apart.
using EqualSpans = std::vector<std::pair<int, int>>;

/// Whether the page is to be its own mirror image along the axis of `way`.
bool keeps_mirror(const Page& page, Heading way);

/// Along one axis: for a vertex between its branches, for the gaps between those, and for mirror images. O(m log m).
std::vector<EqualSpans> equal_spans_of(const Page& page, const HandleNumbers& handles, Heading way);

}  // namespace fewlines
