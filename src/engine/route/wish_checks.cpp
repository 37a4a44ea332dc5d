#include "engine/route/wish_checks.hpp"

#include <algorithm>
#include <limits>

#include "base/disjoint_sets.hpp"
#include "engine/grid/face_area.hpp"
#include "engine/route/intersections.hpp"

namespace fewlines {
namespace {

int broken_lines(const Graph& graph, const Constraints& constraints, const Drawing& drawing) {
  int broken = 0;
  for (const DartId dart : graph.darts()) {
    if (constraints.straight[edge_of(dart)] && drawing.edges[edge_of(dart)].size() > 2) ++broken;
    const DartId onward = constraints.opposite[dart];
    if (!onward || !constraints.straight[edge_of(dart)] || !constraints.straight[edge_of(onward)]) continue;
    const Heading heading = heading_of(drawing, dart);
    const Point apart = port_of(drawing, dart) - port_of(drawing, onward);
    if (heading_of(drawing, onward) != opposite(heading) || depth_along(turned_right(heading, 1), apart) != 0) ++broken;
  }
  return broken;
}

bool are_lanes_met(const Placing& lanes, const Drawing& cells) {
  const auto box_of = [&](int i) {
    return lanes.groups[i] ? cells.frames[lanes.groups[i]] : cells.vertices[lanes.vertices[i]];
  };
  const auto across = is_horizontal(lanes.way()) ? &Point::y : &Point::x;
  const Box any = cells.frames[std::ranges::max(lanes.groups)];
  for (int i = 0; i < size_of(lanes.groups); ++i) {
    const int below = box_of(i).low.*across - any.low.*across;
    const int above = any.high.*across - box_of(i).high.*across;
    if (lanes.groups[i] ? below != 0 || above != 0 : std::min(below, above) <= 0) return false;
    if (i > 0 && lanes.is_ordered && distance_beyond(box_of(i - 1), lanes.way(), box_of(i)) <= 0) return false;
  }
  return true;
}

/// Of anything but a group.
bool is_met(const Placing& placing, const TrackedDrawing& drawing) {
  const Drawing& cells = drawing.cells;
  if (placing.kind == Placing::Kind::side) return heading_of(cells, placing.dart) == placing.side;
  if (placing.kind == Placing::Kind::field) return placing.field.allows(heading_of(cells, placing.dart));
  if (placing.kind == Placing::Kind::lanes) return are_lanes_met(placing, cells);
  const auto across = is_horizontal(placing.way()) ? &Point::y : &Point::x;
  std::pair shared_tracks(std::numeric_limits<int>::min(), std::numeric_limits<int>::max());
  for (int i = 0; i < size_of(placing.vertices); ++i) {
    const VertexId vertex = placing.vertices[i];
    const Point apart = cells.vertices[vertex].low - cells.vertices[placing.vertices[std::max(i - 1, 0)]].low;
    if (apart.*across != 0 || (placing.is_ordered && depth_along(placing.way(), apart) < 0)) return false;
    const Box tracks = drawing.has_tracks() ? drawing.offsets.vertices[vertex] : Box();
    shared_tracks = {std::max(shared_tracks.first, tracks.low.*across),
                     std::min(shared_tracks.second, tracks.high.*across)};
  }
  return shared_tracks.first <= shared_tracks.second;
}

}  // namespace

int broken_constraints(const Graph& graph, const Constraints& constraints, const Drawing& drawing) {
  int broken = broken_lines(graph, constraints, drawing);
  if (!constraints.oriented) return broken;
  PlaneGraph plane(graph);
  for (const VertexId vertex : graph.vertices()) {
    const std::vector<DartId> darts = clockwise_darts(graph, drawing, vertex);
    plane.set_rotation(vertex, darts);
    for (int i = 0; i < size_of(darts); ++i) {
      const DartId follower = constraints.follower[darts[i]];
      if (follower && follower != darts[(i + 1) % darts.size()]) ++broken;
    }
  }
  for (const PieceCrossing& crossing : crossings_in(drawing))
    broken += constraints.uncrossed[crossing.horizontal.edge] || constraints.uncrossed[crossing.vertical.edge] ? 1 : 0;
  const auto is_outer = [&](DartId dart) { return signed_area(plane, drawing, dart) <= 0; };
  broken += size_of(constraints.outer) - static_cast<int>(std::ranges::count_if(constraints.outer, is_outer));
  // If every face of a component is listed, one has to be the outer.
  DisjointSets components(graph.vertex_count());
  for (const DartId dart : graph.darts()) components.unite(graph.origin(dart).index, graph.target(dart).index);
  std::vector<int> unlisted(graph.vertex_count());
  const auto unlisted_at = [&](DartId dart) -> int& { return unlisted[components.find(graph.origin(dart).index)]; };
  for (const DartId dart : faces_of(plane).first) ++unlisted_at(dart);
  for (const DartId dart : constraints.inner) --unlisted_at(dart);
  for (const DartId dart : constraints.inner) broken += unlisted_at(dart) > 0 && is_outer(dart) ? 1 : 0;
  return broken;
}

bool meets(const Graph& graph, const std::vector<Wish>& wishes, const TrackedDrawing& drawing) {
  if (wishes.empty()) return true;
  const std::optional<Constraints> constraints = constraints_of(graph, wishes);
  return constraints && broken_constraints(graph, *constraints, spread_out(drawing)) == 0;
}

bool meets(const std::vector<Placing>& placings, const TrackedDrawing& drawing) {
  return std::ranges::all_of(placings, [&](const Placing& placing) {
    return placing.kind == Placing::Kind::group || is_met(placing, drawing);
  });
}

}  // namespace fewlines
