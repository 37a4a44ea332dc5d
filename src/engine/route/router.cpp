#include "engine/route/router.hpp"

#include <algorithm>
#include <tuple>

#include "base/limits.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/route/maze.hpp"

namespace fewlines {
namespace {

/// In grid lines, round the ends of an edge.
constexpr int near_margin = 2;
constexpr int far_margin = 12;
/// In grid points. A larger window would take too much memory.
constexpr long long largest_window = 1'000'000;
constexpr int most_rounds = 3;
/// For each vertex and edge, when a route needs a new grid line.
constexpr long long steps_to_open_a_line = 20;

class EdgeRouter {
 public:
  EdgeRouter(const RouteNeeds& needs, Drawing cells)
      : needs_(needs), routing_{without_empty_lines(std::move(cells))}, far_corner_(bounds_of(routing_.cells).high) {
    for (const EdgeId edge : needs.graph.edges()) {
      if (routing_.cells.edges[edge].empty()) open_.push_back(edge);
    }
  }

  Routing run(const Sides& hints, long long spare_steps) {
    std::ranges::stable_sort(open_, {}, [&](EdgeId edge) {
      const Box span = span_of(edge);
      return std::tuple(!needs_.edges[edge].is_straight, span.width() > 0 && span.height() > 0,
                        span.width() + span.height());
    });
    if (hints.empty() && size_of(open_) == needs_.graph.edge_count() && needs_.nesting.parent.empty())
      join_neighbours();
    for (const EdgeId edge : open_) {
      if (!routing_.cells.edges[edge].empty() || (!hints.empty() && route(edge, hints)) || route(edge, needs_.sides))
        continue;
      routing_.stuck = edge;
      return std::move(routing_);
    }
    const long long last_step = std::min<long long>(steps_ + spare_steps, limits::routing_steps);
    for (int round = 0; round < most_rounds && reroute_all(last_step); ++round) {
    }
    return {without_empty_lines(std::move(routing_.cells))};
  }

 private:
  Point at(VertexId vertex) const { return routing_.cells.vertices[vertex].low; }
  Box span_of(EdgeId edge) const {
    return spanning(at(needs_.graph.origin(forward(edge))), at(needs_.graph.target(forward(edge))));
  }

  /// Vertices that follow each other on a grid line need no search, which keeps a large mesh quick.
  void join_neighbours() {
    const Graph& graph = needs_.graph;
    std::vector<VertexId> vertices;
    for (const VertexId vertex : graph.vertices()) vertices.push_back(vertex);
    for (const Heading way : {Heading::east, Heading::north}) {
      const auto line = [&](VertexId vertex) { return depth_along(turned_right(way, 1), at(vertex)); };
      std::ranges::sort(vertices, {}, [&](VertexId vertex) { return std::pair(line(vertex), at(vertex)); });
      for (int i = 1; i < size_of(vertices); ++i) {
        if (line(vertices[i - 1]) != line(vertices[i])) continue;
        for (const DartId dart : graph.darts(vertices[i - 1])) {
          if (graph.target(dart) != vertices[i] || !may_leave(dart, way) || !may_leave(reversed(dart), opposite(way)))
            continue;
          const DartId first = forward(edge_of(dart));
          routing_.cells.edges[edge_of(dart)] = {at(graph.origin(first)), at(graph.target(first))};
          break;
        }
      }
    }
  }

  bool may_leave(DartId dart, Heading side) const {
    return needs_.sides[dart].value_or(side) == side &&
           !needs_.vertices[needs_.graph.origin(dart)].kept_free[index_of(side)];
  }

  std::optional<PricedRoute> route_within(Box span, int margin, EdgeId edge, const Sides& sides) {
    const Box window{{std::max(span.low.x - margin, 0), std::max(span.low.y - margin, 0)},
                     {std::min(span.high.x + margin, far_corner_.x), std::min(span.high.y + margin, far_corner_.y)}};
    routing_.is_too_long = steps_ > limits::routing_steps || 1LL * window.width() * window.height() > largest_window;
    if (routing_.is_too_long) return std::nullopt;
    const auto side_of = [&](DartId dart) { return needs_.sides[dart] ? needs_.sides[dart] : sides[dart]; };
    return cheapest_route(needs_, routing_.cells, edge, window, {side_of(forward(edge)), side_of(backward(edge))},
                          steps_);
  }

  /// Looks farther only if the near way may have a crossing. Keeps the old route if there is no way.
  bool route(EdgeId edge, const Sides& sides) {
    std::vector<Point> old = std::exchange(routing_.cells.edges[edge], {});
    Box span = span_of(edge);
    for (const Point point : old) span = including(span, point);
    std::optional<PricedRoute> way = route_within(span, near_margin, edge, sides);
    if (!way || way->price > route_price::crossing) {
      if (std::optional<PricedRoute> far = route_within(span, far_margin, edge, sides)) way = std::move(far);
    }
    if (!way) {
      routing_.cells.edges[edge] = std::move(old);
      return false;
    }
    enter(edge, std::move(way->points));
    return true;
  }

  void enter(EdgeId edge, std::vector<Point> doubled) {
    Drawing& cells = routing_.cells;
    if (std::ranges::all_of(doubled, [](Point point) { return point.x % 2 == 0 && point.y % 2 == 0; })) {
      for (const Point point : doubled) cells.edges[edge].push_back({point.x / 2, point.y / 2});
      return;
    }
    cells = scaled_up(std::move(cells), 2);
    cells.edges[edge] = std::move(doubled);
    cells = without_empty_lines(std::move(cells));
    far_corner_ = bounds_of(cells).high;
    steps_ += steps_to_open_a_line * (cells.vertices.size() + cells.edges.size());
  }

  /// Whether a route has come to bend otherwise.
  bool reroute_all(long long last_step) {
    const auto shape_of = [&](EdgeId edge) {
      return std::tuple(routing_.cells.edges[edge].size(), heading_of(routing_.cells, forward(edge)),
                        heading_of(routing_.cells, backward(edge)));
    };
    bool has_changed = false;
    for (auto edge = open_.rbegin(); edge != open_.rend() && steps_ < last_step; ++edge) {
      const auto before = shape_of(*edge);
      route(*edge, needs_.sides);
      has_changed = has_changed || shape_of(*edge) != before;
    }
    return has_changed;
  }

  const RouteNeeds& needs_;
  Routing routing_;
  Point far_corner_;
  std::vector<EdgeId> open_;
  long long steps_ = 0;
};

}  // namespace

Routing routed_between(const RouteNeeds& needs, Drawing cells, const Sides& hints, long long spare_steps) {
  return EdgeRouter(needs, std::move(cells)).run(hints, spare_steps);
}

}  // namespace fewlines
