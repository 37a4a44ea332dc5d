#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// Compaction with real lengths. Frees a page with no overlap from its rows and columns, and shortens its edges along
/// each axis in turn, so that a large thing takes room only where it is. What was on one grid line stays so where that
/// costs little. Small vertices stay a step apart; a piece of an edge keeps `wire_room` free on either side.
void squeeze(Page& page, double wire_room);

}  // namespace fewlines
