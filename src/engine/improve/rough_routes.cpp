#include "engine/improve/rough_routes.hpp"

#include <algorithm>
#include <limits>

#include "engine/route/fan_out.hpp"

namespace fewlines {
namespace {

/// What the router is likely to pay for each of these.
constexpr int through_a_vertex = taste::crossing;
constexpr int through_a_frame = 3 * taste::crossing / 2;
constexpr int on_the_wrong_side = 3 * taste::bend;
constexpr int bends_that_touch = taste::bend;
constexpr int bend_on_a_piece = taste::crossing / 4;
constexpr int step_shared_on_a_grid_line = taste::bend;
constexpr int step_shared_between_lines = taste::bend / 3;
constexpr int wish_not_met = 2 * taste::crossing;

constexpr int farthest_arch = 6;
constexpr int steps_per_route = 12;

constexpr Box doubled(Box box) { return {box.low * 2, box.high * 2}; }

}  // namespace

RoughRoutes::RoughRoutes(const PlacingRules& rules, const Occupancy& occupancy, Random& random)
    : rules_(rules),
      needs_(rules.needs),
      occupancy_(occupancy),
      random_(random),
      traffic_({{-1, -1}, occupancy.room().high * 2 + Point{1, 1}}),
      routes_(needs_.graph.edge_count()),
      counts_(needs_.graph.vertex_count()),
      order_prices_(needs_.graph.vertex_count()) {
  for (const GroupId group : needs_.nesting.parent.ids()) frames_.add(doubled(occupancy.span_of(group)));
  for (const VertexId vertex : needs_.graph.vertices()) traffic_[at(vertex)].has_vertex = true;
  for (const EdgeId edge : needs_.graph.edges()) price_ += lay_cheapest(edge, {});
  for (const VertexId vertex : needs_.graph.vertices()) price_ += order_prices_[vertex] = order_price(vertex);
}

Sides RoughRoutes::sides() const {
  Sides sides;
  for (const Route& route : routes_) {
    for (const Heading side : route.sides) sides.add(side);
  }
  return sides;
}

bool RoughRoutes::Route::meets(Box box) const {
  if (!meet(span, box)) return false;
  for (int i = 1; i < count; ++i) {
    if (meet(spanning(points[i - 1], points[i]), box)) return true;
  }
  return false;
}

/// Along `axis` to `line`, along that, and along `axis` again.
RoughRoutes::Route RoughRoutes::route_between(Point from, Point to, int axis, int line) {
  Route route{{from}, 1};
  const Point first = axis == 0 ? Point{line, from.y} : Point{from.x, line};
  const Point second = axis == 0 ? Point{line, to.y} : Point{to.x, line};
  if (first != second && first != from) route.points[route.count++] = first;
  if (first != second && second != to) route.points[route.count++] = second;
  route.points[route.count++] = to;
  route.span = including(spanning(from, to), route.points[1]);
  const Point last = route.points[route.count - 2];
  route.sides = {heading_between(from, route.points[1]), heading_between(to, last)};
  route.lengths = {steps_between(from, route.points[1]), steps_between(to, last)};
  return route;
}

bool RoughRoutes::turns_back(EdgeId edge, const Route& route) const {
  const std::optional<Heading> way =
      needs_.edges[edge].advancing ? needs_.edges[edge].flow : needs_.edges[edge].one_way_along;
  return way && route.count == 4 && route.sides[0] == route.sides[1] && axis_of(route.sides[0]) == axis_of(*way);
}

int RoughRoutes::own_price(EdgeId edge, const Route& route) const {
  int price = (route.count - 2) * (needs_.edges[edge].is_straight ? wish_not_met : needs_.bend_price(edge));
  for (int i = 1; i < route.count; ++i)
    price += taste::edge_step / 2 * steps_between(route.points[i - 1], route.points[i]);
  for (const int end : {0, 1}) {
    const DartId dart = end == 0 ? forward(edge) : backward(edge);
    const VertexId vertex = needs_.graph.origin(dart);
    const Heading side = route.sides[end];
    price += needs_.price_of_side(vertex, counts_[vertex], side);
    if (needs_.sides[dart].value_or(side) != side || !needs_.field_allows(dart, side) ||
        needs_.vertices[vertex].kept_free[index_of(side)])
      price += needs_.edges[edge].is_straight ? wish_not_met : on_the_wrong_side;
  }
  return price;
}

int RoughRoutes::traffic_price(EdgeId edge, const Route& route) {
  int price = 0;
  for (int i = 1; i < route.count; ++i) {
    const auto [low, high] = spanning(route.points[i - 1], route.points[i]);
    const int axis = low.y == high.y ? 0 : 1;
    const Point stride = axis == 0 ? Point{1, 0} : Point{0, 1};
    int shared = traffic_[low].onward[axis];
    for (Point point = low + stride; point != high; point = point + stride) {
      const Traffic::Site& site = traffic_[point];
      shared += site.onward[axis];
      price += site.through[1 - axis] * taste::crossing + site.bends * bend_on_a_piece +
               (site.has_vertex ? through_a_vertex : 0);
    }
    const bool is_on_line = (axis == 0 ? low.y : low.x) % 2 == 0;
    price += shared * (is_on_line ? step_shared_on_a_grid_line : step_shared_between_lines);
    steps_ += steps_between(low, high);
    if (i == 1) continue;
    const Traffic::Site& bend = traffic_[route.points[i - 1]];
    price += bend.bends * bends_that_touch + (bend.through[0] + bend.through[1]) * bend_on_a_piece +
             (bend.has_vertex ? through_a_vertex : 0);
  }
  // The edges of a trunk overlap for free.
  for (const int end : {0, 1}) {
    const DartId own = end == 0 ? forward(edge) : backward(edge);
    const VertexId vertex = needs_.graph.origin(own);
    if (counts_[vertex][index_of(route.sides[end])] == 0) continue;
    for (const DartId dart : needs_.graph.darts(vertex)) {
      const Route& other = routes_[edge_of(dart)];
      const int length = other.lengths[dart.index % 2];
      if (other.count == 0 || other.sides[dart.index % 2] != route.sides[end]) continue;
      if (!needs_.fields.empty() &&
          needs_.cross_at_fields(route.sides[end], own, place_in_trunk(route.used(), end == 0), dart,
                                 place_in_trunk(other.used(), is_forward(dart))))
        price += taste::crossing;
      const bool ends_together = length == route.lengths[end];
      if (ends_together && needs_.graph.target(dart) == needs_.graph.target(own)) continue;
      price -= std::min(length, route.lengths[end]) * step_shared_on_a_grid_line;
      if (!ends_together && (length < route.lengths[end] ? other : route).count > 2) price -= bend_on_a_piece;
      if (ends_together && route.count > 2 && other.count > 2) price -= bends_that_touch;
    }
    steps_ += needs_.graph.degree(vertex);
  }
  return price;
}

int RoughRoutes::stray_price(EdgeId edge, const Route& route, GroupId group, Box span) const {
  const bool strays = route.meets(span) && !needs_.nesting.is_lane[group] &&
                      !needs_.nesting.holds(group, needs_.graph.origin(forward(edge))) &&
                      !needs_.nesting.holds(group, needs_.graph.target(forward(edge)));
  return strays ? through_a_frame : 0;
}

int RoughRoutes::strays_price(EdgeId edge, const Route& route) const {
  int price = 0;
  for (const GroupId group : frames_.ids()) price += stray_price(edge, route, group, frames_[group]);
  return price;
}

int RoughRoutes::order_price(VertexId vertex) {
  if (!rules_.constraints.oriented || needs_.graph.degree(vertex) < 3) return 0;
  clockwise_.clear();
  for (const DartId dart : needs_.graph.darts(vertex)) {
    const Route& route = routes_[edge_of(dart)];
    clockwise_.emplace_back(route.sides[dart.index % 2], place_in_trunk(route.used(), is_forward(dart)), dart);
  }
  std::ranges::sort(clockwise_);
  int price = 0;
  for (int i = 0; i < size_of(clockwise_); ++i) {
    const DartId follower = rules_.constraints.follower[std::get<DartId>(clockwise_[i])];
    if (follower && follower != std::get<DartId>(clockwise_[(i + 1) % clockwise_.size()])) price += wish_not_met / 2;
  }
  steps_ += 4 * size_of(clockwise_);
  return price;
}

int RoughRoutes::vertex_price(Point place) const {
  const Traffic::Site& site = traffic_[place * 2];
  return (site.through[0] + site.through[1] + site.bends) * through_a_vertex;
}

void RoughRoutes::lay(EdgeId edge, const Route& route) {
  routes_[edge] = route;
  traffic_.add(route.used(), 1);
  ++counts_[needs_.graph.origin(forward(edge))][index_of(route.sides[0])];
  ++counts_[needs_.graph.target(forward(edge))][index_of(route.sides[1])];
}

void RoughRoutes::lift(EdgeId edge) {
  Route& route = routes_[edge];
  traffic_.add(route.used(), -1);
  --counts_[needs_.graph.origin(forward(edge))][index_of(route.sides[0])];
  --counts_[needs_.graph.target(forward(edge))][index_of(route.sides[1])];
  route.count = 0;
}

int RoughRoutes::lay_cheapest(EdgeId edge, const Route& old) {
  const Point from = at(needs_.graph.origin(forward(edge)));
  const Point to = at(needs_.graph.target(forward(edge)));
  Route best;
  int least = std::numeric_limits<int>::max();
  bool is_clear = false;
  const auto consider = [&](int axis, int line) {
    const Route route = route_between(from, to, axis, line);
    steps_ += steps_per_route;
    if (!holds(traffic_.window(), route.points[1]) || turns_back(edge, route)) return;
    const int own = own_price(edge, route);
    if (own >= least) return;
    const int trouble = traffic_price(edge, route) + strays_price(edge, route);
    if (own + trouble >= least) return;
    best = route;
    least = own + trouble;
    is_clear = trouble == 0;
  };
  const int first_axis = random_.below(2);
  for (const int axis : {first_axis, 1 - first_axis}) {
    if (best.count != 2) consider(axis, axis == 0 ? to.x : to.y);
  }
  const bool has_sides = !needs_.fields.empty() || needs_.sides[forward(edge)] || needs_.sides[backward(edge)];
  if (old.count == 4) {
    const int axis = axis_of(old.sides[0]);
    const Point bend = old.points[1] + (old.points[3] == to ? Point() : from - old.points[0]);
    consider(axis, axis == 0 ? bend.x : bend.y);
  }
  for (int axis = 0; axis < 2 && (!is_clear || has_sides); ++axis) {
    const auto [low, high] = axis == 0 ? std::minmax(from.x, to.x) : std::minmax(from.y, to.y);
    if (high > low) consider(axis, low + 1 + random_.below(high - low - 1));
    const int arch = random_.one_in(2) ? 1 : 1 + random_.below(farthest_arch);
    consider(axis, low - arch);
    consider(axis, high + arch);
  }
  lay(edge, best);
  return least;
}

int RoughRoutes::lift_all(EdgeId extra) {
  int change = 0;
  lifted_.clear();
  const auto take = [&](EdgeId edge) {
    if (routes_[edge].count == 0) return;
    const Route& route = lifted_.emplace_back(edge, routes_[edge]).second;
    lift(edge);
    change -= own_price(edge, route) + traffic_price(edge, route) + strays_price(edge, route);
    steps_ += 3 * steps_per_route;
  };
  if (extra) take(extra);
  for (const Relocation& moved : occupancy_.old_places()) {
    for (const DartId dart : needs_.graph.darts(moved.vertex)) take(edge_of(dart));
  }
  return change;
}

void RoughRoutes::mark_vertices(bool at_old_places, bool is_there) {
  for (const auto& [vertex, from] : occupancy_.old_places())
    traffic_[at_old_places ? from * 2 : at(vertex)].has_vertex = is_there;
}

int RoughRoutes::follow_vertices_and_frames() {
  int change = 0;
  for (const auto& [vertex, from] : occupancy_.old_places())
    change += vertex_price(occupancy_.places()[vertex]) - vertex_price(from);
  mark_vertices(true, false);
  mark_vertices(false, true);
  for (const auto& [group, old_span] : occupancy_.changed_groups()) {
    if (!group) continue;
    const Box old = std::exchange(frames_[group], doubled(occupancy_.span_of(group)));
    const Box both = united(old, frames_[group]);
    for (const EdgeId edge : routes_.ids()) {
      const Route& route = routes_[edge];
      if (route.count > 0 && meet(route.span, both))
        change += stray_price(edge, route, group, frames_[group]) - stray_price(edge, route, group, old);
    }
    steps_ += routes_.size();
  }
  return change;
}

int RoughRoutes::orders_change() {
  int change = 0;
  for (int i = 0; i < size_of(lifted_) && rules_.constraints.oriented; ++i) {
    const DartId dart = forward(lifted_[i].first);
    for (const VertexId vertex : {needs_.graph.origin(dart), needs_.graph.target(dart)}) {
      const int old = old_order_prices_.emplace_back(vertex, order_prices_[vertex]).second;
      change += (order_prices_[vertex] = order_price(vertex)) - old;
    }
  }
  return change;
}

bool RoughRoutes::follow(EdgeId extra, int allowance) {
  old_order_prices_.clear();
  int change = lift_all(extra);
  change += follow_vertices_and_frames();
  // No edge that is still to be laid gains more than the two segment ends that it may save.
  const auto is_hopeless = [&](int laid) {
    return !rules_.constraints.oriented &&
           change - (size_of(lifted_) - laid) * 2 * needs_.segment_end_price > allowance;
  };
  int laid = 0;
  for (; laid < size_of(lifted_) && !is_hopeless(laid); ++laid)
    change += lay_cheapest(lifted_[laid].first, lifted_[laid].second);
  if (laid == size_of(lifted_) && (change += orders_change()) <= allowance) {
    price_ += change;
    return true;
  }
  for (int i = 0; i < laid; ++i) lift(lifted_[i].first);
  for (const auto& [edge, route] : lifted_) lay(edge, route);
  mark_vertices(false, false);
  mark_vertices(true, true);
  for (const auto& [group, old_span] : occupancy_.changed_groups()) {
    if (group) frames_[group] = doubled(old_span);
  }
  for (auto old = old_order_prices_.rbegin(); old != old_order_prices_.rend(); ++old)
    order_prices_[old->first] = old->second;
  return false;
}

}  // namespace fewlines
