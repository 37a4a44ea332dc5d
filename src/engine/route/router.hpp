// Routes the edges between vertices that have their places, one at a time, and then each once more.
#pragma once

#include "engine/grid/drawing.hpp"
#include "engine/route/route_needs.hpp"

namespace fewlines {

struct Routing {
  Drawing cells;             ///< with grid lines added for the routes, and none empty
  EdgeId stuck = {};         ///< an edge that has no route, so that the drawing is not complete
  bool is_too_long = false;  ///< for the limit on steps, which is why
};

/// Gives a route to each edge whose route is empty, short ones first. Each tries its `hints` first, which may be
/// empty. Later rounds route each again, while they last and `spare_steps` do.
Routing routed_between(const RouteNeeds& needs, Drawing cells, const Sides& hints, long long spare_steps);

}  // namespace fewlines
