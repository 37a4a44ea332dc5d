#pragma once

#include <vector>

#include "paper/beelines/curves.hpp"

namespace fewlines {

/// Edges aim at the centre of a vertex. Where their tips would then overlap, this moves their aims apart. Coloured
/// lines, parallel edges and ends with a side stay as they are. O(m log m).
void make_room_for_tips(const Page& page, std::vector<Beeline>& beelines);

}  // namespace fewlines
