// The cheapest route for one more edge. It may use a new grid line between any two, so coordinates here are doubled.
// The edges on one side of a vertex share a trunk, which each leaves by a bend: the Kandinsky model.
#pragma once

#include <optional>
#include <vector>

#include "engine/grid/drawing.hpp"
#include "engine/route/route_needs.hpp"

namespace fewlines {

struct PricedRoute {
  std::vector<Point> points;
  int price = 0;
};

/// Within a window of the drawing, and from the given sides of its source and its target. An edge with an empty route
/// is not there yet. A* search, O(m + a log a) for a window of area a. Adds that work to `steps`.
std::optional<PricedRoute> cheapest_route(const RouteNeeds& needs, const Drawing& cells, EdgeId edge, Box window,
                                          std::array<std::optional<Heading>, 2> sides, long long& steps);

}  // namespace fewlines
