#include "engine/route/maze.hpp"

#include <algorithm>
#include <limits>
#include <queue>

#include "engine/route/fan_out.hpp"
#include "engine/route/traffic.hpp"

namespace fewlines {
namespace {

constexpr int no_route = std::numeric_limits<int>::max();
constexpr int steps_per_state = 12;

struct FrameSite {
  std::array<bool, 2> runs_along = {};  ///< by axis
  std::array<bool, 4> strays = {};      ///< by the heading of an edge that passes

  bool is_on_frame() const { return runs_along[0] || runs_along[1]; }
};

/// One side of one end of the edge.
struct Trunk {
  struct Stop {
    int price;  ///< from the vertex
    int bends;  ///< of the other edges of the trunk
    /// For the edges of other fields that it crosses if it turns left here, or right. Unset if it would run along one.
    std::array<std::optional<int>, 2> toll = {0, 0};
  };
  std::vector<int> lengths;                    ///< of those edges, up to their first bends
  std::optional<int> price;                    ///< unset if the edge may not take this side
  std::vector<Stop> stops;                     ///< one for each step, as far as nothing else is in the way
  std::vector<std::pair<DartId, int>> places;  ///< of those edges in the trunk, if any edge ends at a field

  int reaching(int distance) const {
    return static_cast<int>(lengths.end() - std::ranges::lower_bound(lengths, distance));
  }
  int bending(int distance) const { return reaching(distance) - reaching(distance + 1); }
};

class Maze {
 public:
  Maze(const RouteNeeds& needs, const Drawing& cells, EdgeId edge, const Surroundings& near)
      : needs_(needs),
        cells_(cells),
        near_(near),
        edge_(edge),
        darts_{forward(edge), backward(edge)},
        ends_{near.local(cells.vertices[needs.graph.origin(darts_[0])].low),
              near.local(cells.vertices[needs.graph.origin(darts_[1])].low)},
        bend_price_(needs.bend_price(edge)),
        traffic_(near.local_window()),
        frames_(near.frames.empty() ? 1 : traffic_.size()) {
    if (const DartId advancing = needs.edges[edge].advancing)
      backwards_ = is_forward(advancing) ? opposite(needs.edges[edge].flow) : needs.edges[edge].flow;
    if (const std::optional<Heading> way = needs.edges[edge].one_way_along) {
      const int advance = depth_along(*way, ends_[1] - ends_[0]);
      if (advance != 0) backwards_ = advance > 0 ? opposite(*way) : *way;
    }
  }

  std::optional<PricedRoute> run(std::array<std::optional<Heading>, 2> sides, long long& steps) {
    add_traffic();
    for (const GroupId group : near_.frames) add_frame(group);
    for (const int end : {0, 1}) add_trunks(end, sides[end]);
    try_straight();
    steps += traffic_.size();
    if (!needs_.edges[edge_].is_straight) steps += steps_per_state * search();
    return best_.price == no_route ? std::nullopt : std::optional(std::move(best_));
  }

 private:
  const FrameSite& frame_at(Point point) const { return frames_[near_.frames.empty() ? 0 : traffic_.position(point)]; }
  bool is_inside(Point point) const { return holds(traffic_.window(), point); }

  void add_traffic() {
    for (const Point at : near_.vertices) traffic_[near_.local(at)].has_vertex = true;
    std::vector<Point> route;
    for (const EdgeId edge : near_.edges) {
      route.clear();
      for (const Point point : cells_.edges[edge]) route.push_back(near_.local(point));
      traffic_.add(route, 1);
    }
  }

  /// An edge strays where it leaves a frame around its target, or enters any other.
  void add_frame(GroupId group) {
    const Box frame{near_.local(cells_.frames[group].low), near_.local(cells_.frames[group].high)};
    const bool holds_target = needs_.nesting.holds(group, needs_.graph.target(darts_[0]));
    const bool holds_source = needs_.nesting.holds(group, needs_.graph.origin(darts_[0]));
    const bool is_lane = needs_.nesting.is_lane[group];
    const bool may_pass = is_lane && !holds_source && !holds_target;
    if (holds_target != holds_source && !is_lane) frames_of_one_end_.push_back(frame);
    for (const Heading outwards : all_headings) {
      const Box side{on_side(frame, outwards, frame.low), on_side(frame, outwards, frame.high)};
      if (!meet(side, traffic_.window())) continue;
      const Heading onwards = is_horizontal(outwards) ? Heading::north : Heading::east;
      for (Point at = side.low; at <= side.high; at = at + step(onwards)) {
        if (!is_inside(at)) continue;
        FrameSite& site = frames_[traffic_.position(at)];
        site.runs_along[axis_of(onwards)] = true;
        site.strays[index_of(holds_target ? outwards : opposite(outwards))] |= !may_pass;
      }
    }
  }

  /// For passing straight through a point, on the way from the source to the target.
  int toll(Point point, Heading way) const {
    return traffic_[point].through[1 - axis_of(way)] * taste::crossing +
           (frame_at(point).strays[index_of(way)] ? taste::stray : 0);
  }

  /// For the edges that it crosses or could be taken for at its field, if it has this place in the trunk.
  std::optional<int> toll_at_field(int end, Heading side, int place) const {
    int toll = 0;
    for (const auto& [dart, other_place] : trunks_[end][index_of(side)].places) {
      if ((needs_.fields[dart] == FieldPlace()) != (needs_.fields[darts_[end]] == FieldPlace()))
        toll += taste::whole_among_fields;
      if (!needs_.cross_at_fields(side, darts_[end], place, dart, other_place)) continue;
      if (place == -other_place) return std::nullopt;
      toll += taste::crossing;
    }
    return toll;
  }

  void add_trunks(int end, std::optional<Heading> only) {
    const VertexId vertex = needs_.graph.origin(darts_[end]);
    SideCounts counts{};
    for (const DartId dart : needs_.graph.darts(vertex)) {
      if (cells_.edges[edge_of(dart)].empty()) continue;
      const Heading side = heading_of(cells_, dart);
      const Point bend = near_.local(port_of(cells_, dart) + step(side) * first_length(cells_, dart));
      trunks_[end][index_of(side)].lengths.push_back(steps_between(ends_[end], bend));
      ++counts[index_of(side)];
      if (needs_.fields.empty()) continue;
      const int place = place_in_trunk(cells_.edges[edge_of(dart)], is_forward(dart));
      trunks_[end][index_of(side)].places.emplace_back(
          dart, place == 0 ? 0 : place_in_trunk(place > 0, steps_between(ends_[end], bend)));
    }
    for (const Heading side : all_headings) {
      const Heading travel = end == 0 ? side : opposite(side);
      if (only.value_or(side) != side || travel == backwards_ || !needs_.may_leave(darts_[end], side)) continue;
      Trunk& trunk = trunks_[end][index_of(side)];
      std::ranges::sort(trunk.lengths);
      trunk.price = needs_.price_of_side(vertex, counts, side);
      int price = *trunk.price;
      for (Point at = ends_[end]; is_inside(at + step(side));) {
        const int distance = size_of(trunk.stops) + 1;
        if (traffic_.on_step(at, side) != trunk.reaching(distance)) break;
        at = at + step(side);
        if (traffic_[at].has_vertex || frame_at(at).runs_along[axis_of(side)]) break;
        trunk.stops.push_back({++price,
                               trunk.bending(distance),
                               {toll_at_field(end, side, place_in_trunk(false, distance)),
                                toll_at_field(end, side, place_in_trunk(true, distance))}});
        if (traffic_[at].bends != trunk.stops.back().bends) break;
        price += toll(at, travel);
      }
    }
  }

  void try_straight() {
    if (ends_[0].x != ends_[1].x && ends_[0].y != ends_[1].y) return;
    const Heading way = heading_between(ends_[0], ends_[1]);
    const Trunk& first = trunks_[0][index_of(way)];
    const Trunk& last = trunks_[1][index_of(opposite(way))];
    const int length = steps_between(ends_[0], ends_[1]);
    if (!first.price || !last.price || first.reaching(length) > 0) return;
    const std::array tolls{toll_at_field(0, way, 0), toll_at_field(1, opposite(way), 0)};
    if (!tolls[0] || !tolls[1]) return;
    int price = *first.price + *last.price + length + *tolls[0] + *tolls[1];
    for (int done = 1; done <= length; ++done) {
      const Point at = ends_[0] + step(way) * done;
      if (traffic_.on_step(at, opposite(way)) != first.reaching(done) + last.reaching(length - done + 1)) return;
      if (done == length) break;
      if (traffic_[at].has_vertex || frame_at(at).runs_along[axis_of(way)]) return;
      price += toll(at, way);
    }
    best_ = {{ends_[0], ends_[1]}, price};
  }

  /// With the toll in its price. Nothing if an edge cannot leave the trunk here that way.
  static std::optional<Trunk::Stop> turning(Trunk::Stop stop, Heading side, Heading way) {
    const std::optional<int> toll = stop.toll[way == turned_right(side, 1) ? 1 : 0];
    stop.price += toll.value_or(0);
    return toll ? std::optional(stop) : std::nullopt;
  }

  /// Where an edge with this heading could turn into a trunk of the target, if that is here.
  std::optional<Trunk::Stop> last_bend_at(Point point, Heading heading) const {
    const Point off = point - ends_[1];
    if ((is_horizontal(heading) ? off.x : off.y) != 0 || point == ends_[1]) return std::nullopt;
    const Heading side = heading_between(ends_[1], point);
    const std::vector<Trunk::Stop>& stops = trunks_[1][index_of(side)].stops;
    const int distance = steps_between(ends_[1], point);
    if (distance > size_of(stops) || frame_at(point).is_on_frame()) return std::nullopt;
    return turning(stops[distance - 1], side, opposite(heading));
  }

  void leave_trunk(Heading side) {
    Point at = ends_[0];
    for (const Trunk::Stop& stop : trunks_[0][index_of(side)].stops) {
      at = at + step(side);
      const Traffic::Site& site = traffic_[at];
      const std::optional<Trunk::Stop> last = last_bend_at(at, side);
      const auto first = last ? turning(stop, side, heading_between(at, ends_[1])) : std::nullopt;
      if (first && site.bends == stop.bends + last->bends && site.bends <= 1 &&
          first->price + bend_price_ + last->price < best_.price)
        best_ = {{ends_[0], at, ends_[1]}, first->price + bend_price_ + last->price};
      if (site.bends != stop.bends || site.through[1 - axis_of(side)] > 0) continue;
      for (const Heading way : {turned_right(side, -1), turned_right(side, 1)}) {
        if (const std::optional<Trunk::Stop> bend = turning(stop, side, way)) turn(at, way, bend->price, -1);
      }
    }
  }

  void turn(Point at, Heading way, int price, int before) {
    if (frame_at(at).is_on_frame()) return;
    const bool is_new_line = (is_horizontal(way) ? at.y : at.x) % 2 != 0;
    const bool is_framed = std::ranges::any_of(frames_of_one_end_, [&](Box frame) { return holds(frame, at); });
    price += bend_price_ + (is_new_line ? taste::new_line : 0) + (is_framed ? taste::bend_in_frame_of_one_end : 0);
    go(at, way, price, before);
  }

  void go(Point from, Heading way, int price, int before) {
    const Point to = from + step(way);
    if (way == backwards_ || !is_inside(to) || traffic_.on_step(from, way) > 0 || traffic_[to].has_vertex ||
        frame_at(to).runs_along[axis_of(way)])
      return;
    const int state = 4 * traffic_.position(to) + index_of(way);
    if (price + 1 >= price_[state]) return;
    price_[state] = price + 1;
    before_[state] = before;
    queue_.emplace(least_total(to, price + 1), state);
  }

  int least_total(Point at, int price) const {
    return price + steps_between(at, ends_[1]) + bend_price_ + cheapest_last_side_;
  }

  /// Returns the number of states that it looked at.
  long long search() {
    for (const Trunk& trunk : trunks_[1]) cheapest_last_side_ = std::min(cheapest_last_side_, trunk.price.value_or(0));
    price_.assign(4 * traffic_.size(), no_route);
    before_.resize(price_.size());
    for (const Heading side : all_headings) leave_trunk(side);
    long long looks = 0;
    for (; !queue_.empty() && queue_.top().first < best_.price; ++looks) {
      const auto [total, state] = queue_.top();
      queue_.pop();
      const Point at = traffic_.point_at(state / 4);
      const Heading heading = all_headings[state % 4];
      const Traffic::Site& site = traffic_[at];
      const int price = price_[state];
      if (total > least_total(at, price)) continue;
      const std::optional<Trunk::Stop> last = last_bend_at(at, heading);
      if (last && site.bends == last->bends && price + bend_price_ + last->price < best_.price)
        best_ = {points_to(state), price + bend_price_ + last->price};
      if (site.bends > 0) continue;
      go(at, heading, price + toll(at, heading), state);
      if (site.through[1 - axis_of(heading)] > 0) continue;
      for (const int hand : {-1, 1}) turn(at, turned_right(heading, hand), price, state);
    }
    return looks;
  }

  std::vector<Point> points_to(int last) const {
    std::vector points{ends_[1], traffic_.point_at(last / 4)};
    for (int state = last; state >= 0; state = before_[state]) {
      if (before_[state] < 0 || before_[state] % 4 != state % 4)
        points.push_back(traffic_.point_at(state / 4) - step(all_headings[state % 4]));
    }
    points.push_back(ends_[0]);
    std::ranges::reverse(points);
    return points;
  }

  const RouteNeeds& needs_;
  const Drawing& cells_;
  const Surroundings& near_;
  EdgeId edge_;
  std::array<DartId, 2> darts_;
  std::array<Point, 2> ends_;
  int bend_price_;
  std::optional<Heading> backwards_;
  Traffic traffic_;
  std::vector<FrameSite> frames_;
  std::vector<Box> frames_of_one_end_;
  std::array<std::array<Trunk, 4>, 2> trunks_;  ///< by end and by heading
  PricedRoute best_{{}, no_route};

  // A state is a point, and the heading with which a piece between two bends has reached it.
  std::vector<int> price_;
  std::vector<int> before_;
  std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> queue_;
  int cheapest_last_side_ = 0;
};

}  // namespace

std::optional<PricedRoute> cheapest_route(const RouteNeeds& needs, const Drawing& cells, EdgeId edge,
                                          const Surroundings& near, std::array<std::optional<Heading>, 2> sides,
                                          long long& steps) {
  return Maze(needs, cells, edge, near).run(sides, steps);
}

}  // namespace fewlines
