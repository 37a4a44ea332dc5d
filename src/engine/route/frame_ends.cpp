#include "engine/route/frame_ends.hpp"

#include <algorithm>
#include <set>

#include "engine/route/grid_lines.hpp"

namespace fewlines {
namespace {

class EndMover {
 public:
  EndMover(Drawing& cells, const Sides& hints, RouteNeeds& needs) : cells_(cells), hints_(hints), needs_(needs) {
    for (const DartId dart : needs.graph.darts()) {
      if (needs.frame_at(dart) && !cells.edges[edge_of(dart)].empty()) taken_.insert(port_of(cells, dart));
    }
  }

  void move(DartId dart, bool has_moved_other) {
    const Box frame = cells_.frames[needs_.frame_at(dart)];
    const GroupId other_frame = has_moved_other ? GroupId() : needs_.frame_at(reversed(dart));
    const Box other = other_frame ? cells_.frames[other_frame] : cells_.vertices[needs_.graph.target(dart)];
    const bool inwards = needs_.nesting.holds(needs_.frame_at(dart), needs_.graph.target(dart));
    const Heading way = way_of(dart, frame, other, inwards);
    needs_.sides[dart] = way;

    Box& own = cells_.vertices[needs_.graph.origin(dart)];
    const auto axis = is_horizontal(way) ? &Point::y : &Point::x;
    const int inset = other_frame ? 1 : 0;
    std::pair range(std::max(frame.low.*axis + 1, other.low.*axis + inset),
                    std::min(frame.high.*axis - 1, other.high.*axis - inset));
    if (range.first > range.second || !is_in_sight(way, frame, other, inwards) ||
        (!other_frame && !may_run_straight(dart, way)))
      range = {frame.low.*axis + 1, frame.high.*axis - 1};
    Point at = on_side(frame, inwards ? opposite(way) : way, own.low);
    // An odd coordinate is that of a new grid line.
    if (at.*axis < range.first || at.*axis > range.second)
      at.*axis = range.first == range.second ? range.first : (range.first + (range.second - range.first) / 2) | 1;
    const int aside = at.*axis - frame.low.*axis > frame.high.*axis - at.*axis ? -1 : 1;
    while (!taken_.insert(at).second) at.*axis += aside;
    own = {at, at};
  }

 private:
  /// Whether a line that leaves a frame this way could meet the other end. That may be a frame around it.
  static bool is_in_sight(Heading way, Box frame, Box other, bool inwards) {
    return inwards || distance_beyond(frame, way, other) > 0 || united(other, frame) == other;
  }

  /// Whether the vertex at the far end would meet an edge that comes straight from the frame.
  bool may_run_straight(DartId dart, Heading way) const {
    const DartId far = reversed(dart);
    if (needs_.frame_at(far)) return needs_.sides[far] == opposite(way);
    const Box frame = cells_.frames[needs_.frame_at(dart)];
    const Point at = cells_.vertices[needs_.graph.origin(far)].low;
    const bool inwards = holds(frame, at);
    const Box between = spanning(at - step(way), on_side(frame, inwards ? opposite(way) : way, at));
    const auto is_in_the_way = [&](VertexId vertex) {
      return !needs_.vertices[vertex].is_frame_end && meet(between, cells_.vertices[vertex]);
    };
    for (const VertexId vertex : needs_.graph.vertices()) {
      if (is_in_the_way(vertex)) return false;
    }
    return needs_.may_leave(far, opposite(way));
  }

  Heading way_of(DartId dart, Box frame, Box other, bool inwards) const {
    if (needs_.sides[dart]) return *needs_.sides[dart];
    const RouteNeeds::EdgeNeeds& edge = needs_.edges[edge_of(dart)];
    if (edge.advancing) return edge.advancing == dart ? edge.flow : opposite(edge.flow);
    const VertexId far_end = needs_.graph.target(dart);
    const std::optional<Heading> far_side = needs_.sides[reversed(dart)];
    const bool is_nested = inwards || united(other, frame) == other ||
                           (needs_.frame_at(reversed(dart)) &&
                            needs_.nesting.holds(needs_.frame_at(reversed(dart)), needs_.graph.origin(dart)));
    if (is_nested && far_side) return opposite(*far_side);
    return std::ranges::max(all_headings, {}, [&](Heading way) {
      const bool is_hinted = !hints_.empty() && hints_[dart] == way;
      const bool suits_far_end = needs_.frame_at(reversed(dart)) || needs_.may_leave(reversed(dart), opposite(way));
      const Box far = is_nested ? cells_.vertices[far_end] : other;
      const int distance =
          inwards ? depth_along(way, on_side(frame, opposite(way), {}) - far.low) : distance_beyond(frame, way, far);
      return std::tuple(is_nested || distance > 0, !is_nested || suits_far_end, is_hinted, distance);
    });
  }

  Drawing& cells_;
  const Sides& hints_;
  RouteNeeds& needs_;
  std::set<Point> taken_;
};

}  // namespace

Drawing with_ends_on_frames(Drawing cells, const Sides& hints, RouteNeeds& needs) {
  std::vector<DartId> darts;
  for (const DartId dart : needs.graph.darts()) {
    if (needs.frame_at(dart) && cells.edges[edge_of(dart)].empty()) darts.push_back(dart);
  }
  cells = without_empty_lines(std::move(cells), 4 * (size_of(darts) + 1));
  EndMover mover(cells, hints, needs);
  for (const DartId dart : darts) mover.move(dart, !is_forward(dart));
  return without_empty_lines(std::move(cells));
}

bool starts_on(Box frame, Point start, Heading way, bool inwards) {
  const Point aside = step(turned_right(way, 1));
  return on_side(frame, inwards ? opposite(way) : way, start) == start && holds(frame, start + aside) &&
         holds(frame, start - aside);
}

}  // namespace fewlines
