// The cheapest route for one more edge. It may use a new grid line between any two, so coordinates here are local.
// The edges on one side of a vertex share a trunk, which each leaves by a bend: the Kandinsky model.
#pragma once

#include <optional>
#include <vector>

#include "engine/grid/drawing.hpp"
#include "engine/route/atlas.hpp"
#include "engine/route/route_needs.hpp"

namespace fewlines {

struct PricedRoute {
  std::vector<Point> points;
  int price = 0;
};

/// From the given sides of its source and its target. An edge with an empty route is not there yet. A* search,
/// O(a log a) for surroundings of area a. Adds that work to `steps`.
std::optional<PricedRoute> cheapest_route(const RouteNeeds& needs, const Drawing& cells, EdgeId edge,
                                          const Surroundings& near, std::array<std::optional<Heading>, 2> sides,
                                          long long& steps);

}  // namespace fewlines
