#pragma once

#include <vector>

#include "engine/grid/drawing.hpp"
#include "engine/route/route_needs.hpp"

namespace fewlines {

/// Gives edges routes of three or four bends with no search. Those run on new grid lines right beside their vertices,
/// where nothing can be in the way, though they may cross much. The first edge gets the nearest lines. Returns an edge
/// that must be straight, or has no side to leave on, if there is one. O(n).
EdgeId add_plain_routes(const RouteNeeds& needs, const std::vector<EdgeId>& edges, Drawing& cells);

}  // namespace fewlines
