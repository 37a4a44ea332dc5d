#include "engine/route/completion.hpp"

#include <utility>
#include <vector>

#include "engine/route/fan_out.hpp"
#include "engine/route/frame_ends.hpp"
#include "engine/route/frames.hpp"
#include "engine/route/grid_lines.hpp"

namespace fewlines {

TrackedDrawing tracked(const RouteNeeds& needs, Drawing cells) {
  const auto may_join = [&](const Drawing& drawing, DartId one, DartId other) {
    return (needs.joins_any_fork ||
            needs.vertices[needs.graph.origin(one)].kept_free[index_of(heading_of(drawing, one))]) &&
           are_forking(needs.graph, drawing, one, other) &&
           (needs.fields.empty() || needs.fields[one].middle == needs.fields[other].middle);
  };
  return fanned_out(needs.graph, std::move(cells), may_join, needs.centres_sides, needs.fields);
}

void drop_colliding_routes(const RouteNeeds& needs, Drawing& cells, const std::function<void(const Collision&)>& tell) {
  const Graph& graph = needs.graph;
  for (bool has_dropped = true; std::exchange(has_dropped, false);) {
    std::vector<Collision> collisions = collisions_in(graph, cells, Overlaps::at_shared_vertices);
    if (collisions.empty()) collisions = collisions_in(graph, spread_out(tracked(needs, cells)), Overlaps::in_bundles);
    for (const Collision& collision : collisions) {
      const auto [edge, other] = collision.edges;
      if ((edge && cells.edges[edge].empty()) || (other && cells.edges[other].empty())) continue;
      if (tell) tell(collision);
      if (edge) cells.edges[edge].clear();
      has_dropped = has_dropped || edge;
    }
  }
}

Routing routed_to_frames(const RouteNeeds& needs, Drawing cells, const Sides& hints, Budget budget, bool may_reroute) {
  if (std::ranges::none_of(needs.vertices, &RouteNeeds::VertexNeeds::is_frame_end))
    return routed_between(needs, std::move(cells), hints, budget, may_reroute);
  RouteNeeds with_sides = needs;
  cells = with_ends_on_frames(std::move(cells), hints, with_sides);
  drop_colliding_routes(needs, cells);
  return routed_between(with_sides, std::move(cells), hints, budget, may_reroute);
}

std::optional<TrackedDrawing> completed(const RouteNeeds& needs, Drawing cells, const Sides& hints, Budget budget,
                                        bool may_reroute) {
  for (const EdgeId edge : needs.graph.edges()) {
    const bool is_on_frame = needs.frame_at(forward(edge)) || needs.frame_at(backward(edge));
    // The router lets only one edge leave a side straight, which then suits any order of fields.
    const bool may_miss_field = !needs.fields.empty() && cells.edges[edge].size() == 2;
    if (!needs.edges[edge].keeps_its_route && (is_on_frame || may_miss_field || !needs.is_met_by(cells, edge)))
      cells.edges[edge].clear();
  }
  cells = without_empty_lines(std::move(cells));
  drop_colliding_routes(needs, cells);
  cells = with_frames(needs.graph, needs.nesting, std::move(cells));
  if (fault_in_frames(needs.nesting, cells)) return std::nullopt;
  Routing routing = routed_to_frames(needs, std::move(cells), hints, budget, may_reroute);
  if (routing.stuck) return std::nullopt;
  return tracked(needs, std::move(routing.cells));
}

}  // namespace fewlines
