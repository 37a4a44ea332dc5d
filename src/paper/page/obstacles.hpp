#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// All that takes room in a page whose positions are still shifts from the grid. Enters the annotations in the page,
/// in the order of their choices.
Obstacles obstacles_of(Page& page, const Graph& graph, LabelSizer& sizer);

}  // namespace fewlines
