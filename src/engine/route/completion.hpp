// From the places of the vertices, and the routes that some edges have already, to a whole drawing without loops.
#pragma once

#include <functional>
#include <optional>

#include "engine/grid/tracks.hpp"
#include "engine/route/intersections.hpp"
#include "engine/route/router.hpp"

namespace fewlines {

/// Gives each edge its tracks.
TrackedDrawing tracked(const RouteNeeds& needs, Drawing cells);

/// Drops routes until none collides with a vertex or another route. Tells each collision first, if asked to.
/// The vertices are points, and no two share a place unless `tell` throws.
void drop_colliding_routes(const RouteNeeds& needs, Drawing& cells,
                           const std::function<void(const Collision&)>& tell = {});

/// As `routed_between`, for a drawing that has its frames, and whose edges may still have to end on those.
Routing routed_to_frames(const RouteNeeds& needs, Drawing cells, const Sides& hints, Budget budget,
                         bool may_reroute = true);

/// Keeps the routes that still suit, and adds the frames, the other routes and the tracks. Nothing if a frame would
/// hold a stranger, or an edge has no way.
std::optional<TrackedDrawing> completed(const RouteNeeds& needs, Drawing cells, const Sides& hints, Budget budget,
                                        bool may_reroute = true);

}  // namespace fewlines
