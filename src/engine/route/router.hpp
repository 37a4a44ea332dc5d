// The one router: it routes edges between vertices that have their places, one at a time, and then each once more.
#pragma once

#include "base/budget.hpp"
#include "engine/grid/drawing.hpp"
#include "engine/route/route_needs.hpp"

namespace fewlines {

struct Routing {
  Drawing cells;      ///< with grid lines added for the routes, and none empty
  EdgeId stuck = {};  ///< an edge that has no route, so that the drawing is not complete
};

/// Gives a route to each edge whose route is empty, short ones first. Each tries its `hints` first, which may be
/// empty. Those for which the budget does not last get plain routes. What is left of it goes into routing all edges
/// again, if `may_reroute`.
Routing routed_between(const RouteNeeds& needs, Drawing cells, const Sides& hints, Budget budget,
                       bool may_reroute = true);

}  // namespace fewlines
