#include "engine/propose/given_drawing.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <set>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "engine/route/frame_ends.hpp"

namespace fewlines {
namespace {

/// A gap of this size tells that the numbers are points or pixels.
constexpr double pixel_gap = 20;
constexpr double widest_scaled_gap = 4;

/// The grid line of each coordinate.
class GridScale {
 public:
  GridScale(const std::vector<SketchPosition>& positions, bool is_frozen) {
    for (const SketchPosition& position : positions) {
      values_[0].push_back(position.x);
      values_[1].push_back(position.y);
    }
    std::vector<double> gaps;
    bool is_whole = true;
    for (std::vector<double>& values : values_) {
      std::ranges::sort(values);
      values.erase(std::unique(values.begin(), values.end()), values.end());
      for (int i = 1; i < size_of(values); ++i) gaps.push_back(values[i] - values[i - 1]);
      is_whole = is_whole && (values.empty() || values.back() - values.front() <= limits::grid_span);
    }
    std::ranges::sort(gaps);
    const double usual = gaps.empty() ? 1 : gaps[(gaps.size() - 1) / 2];
    is_whole = is_whole && (is_frozen || gaps.empty() || gaps.back() < pixel_gap) &&
               std::ranges::all_of(gaps, [](double gap) { return gap == std::floor(gap); });
    for (const int axis : {0, 1}) {
      lines_[axis].push_back(0);
      for (int i = 1; i < size_of(values_[axis]); ++i) {
        const double gap = values_[axis][i] - values_[axis][i - 1];
        const double steps = is_whole ? gap : std::clamp(std::round(gap / usual), 1.0, widest_scaled_gap);
        lines_[axis].push_back(lines_[axis].back() + static_cast<int>(steps));
      }
    }
  }

  Point operator()(const SketchPosition& position) const { return {line(0, position.x), line(1, position.y)}; }

 private:
  int line(int axis, double value) const {
    return lines_[axis][std::ranges::lower_bound(values_[axis], value) - values_[axis].begin()];
  }

  std::array<std::vector<double>, 2> values_;
  std::array<std::vector<int>, 2> lines_;
};

constexpr bool are_in_line(Point a, Point b) { return a.x == b.x || a.y == b.y; }
constexpr Point nearest_in(Box box, Point point) {
  return {std::clamp(point.x, box.low.x, box.high.x), std::clamp(point.y, box.low.y, box.high.y)};
}

/// Empty if the route turns back on itself.
std::vector<Point> bends_alone(const std::vector<Point>& points) {
  std::vector<Point> route;
  for (const Point point : points) {
    if (!route.empty() && route.back() == point) continue;
    if (route.size() >= 2) {
      const int turn =
          quarters_between(heading_between(route.end()[-2], route.back()), heading_between(route.back(), point));
      if (turn == 2) return {};
      if (turn == 0) route.pop_back();
    }
    route.push_back(point);
  }
  return route.size() < 2 ? std::vector<Point>() : route;
}

class CornerPicker {
 public:
  explicit CornerPicker(const Drawing& given) {
    for (const Box box : given.vertices) {
      by_column_.insert(box.low);
      by_row_.insert({box.low.y, box.low.x});
    }
  }

  /// Of the two corners between the end of `route` and `next`, the one that meets no vertex and does not turn back.
  Point corner(const std::vector<Point>& route, Point next, std::optional<Point> after) const {
    const Point from = route.back();
    const auto flaws = [&](Point corner) {
      const int before = route.size() < 2 ? 0 : turn_between(route.end()[-2], from, corner);
      const int behind = after && are_in_line(next, *after) ? turn_between(corner, next, *after) : 0;
      return std::tuple(before == 2 || behind == 2, meets_vertex(from, corner) || meets_vertex(next, corner),
                        before % 2 + behind % 2);
    };
    return std::ranges::min(Point{next.x, from.y}, Point{from.x, next.y}, {}, flaws);
  }

 private:
  static int turn_between(Point a, Point b, Point c) {
    return quarters_between(heading_between(a, b), heading_between(b, c));
  }

  /// Anywhere but at `from`.
  bool meets_vertex(Point from, Point to) const {
    Box piece = spanning(from + step(heading_between(from, to)), to);
    if (from.y == to.y) piece = {{piece.low.y, piece.low.x}, {piece.high.y, piece.high.x}};
    const std::set<Point>& places = from.y == to.y ? by_row_ : by_column_;
    const auto first = places.lower_bound(piece.low);
    return first != places.end() && *first <= piece.high;
  }

  std::set<Point> by_column_;
  std::set<Point> by_row_;
};

SketchPosition far_corner_of(const SketchPosition& at, Point extent) { return {at.x + extent.x, at.y + extent.y}; }

}  // namespace

Drawing given_drawing(const Problem& problem, bool is_frozen) {
  std::vector<SketchPosition> positions;
  for (const Problem::VertexFacts& vertex : problem.vertices) {
    if (vertex.is_frame_end) continue;
    if (!vertex.at) {
      throw InputError(vertex.span, in_quotes(vertex.name) + " has no position, which layout=fixed needs",
                       is_frozen ? "give it one, as in a [at=(0, 1)]"
                                 : "give it one, as in a [at=(0, 1)], or let --freeze write all from another layout");
    }
    positions.insert(positions.end(), {*vertex.at, far_corner_of(*vertex.at, vertex.extent)});
  }
  for (const Problem::EdgeFacts& edge : problem.edges)
    positions.insert(positions.end(), edge.route.via.begin(), edge.route.via.end());
  for (const GivenFrame& frame : problem.frames) {
    if (frame.at) positions.insert(positions.end(), {*frame.at, far_corner_of(*frame.at, frame.extent)});
  }
  const GridScale on_grid(positions, is_frozen);
  const auto box_of = [&](const SketchPosition& at, Point extent) {
    return Box{on_grid(at), on_grid(far_corner_of(at, extent))};
  };
  Drawing given;
  for (const Problem::VertexFacts& vertex : problem.vertices)
    given.vertices.add(vertex.is_frame_end ? spanning({-given.vertices.size(), -1}, {-given.vertices.size(), -1})
                                           : box_of(*vertex.at, vertex.extent));
  for (const Problem::EdgeFacts& edge : problem.edges) {
    std::vector<Point>& via = given.edges[given.edges.add({})];
    std::ranges::transform(edge.route.via, std::back_inserter(via), std::cref(on_grid));
    if (!via.empty() && problem.vertices[edge.source].is_frame_end)
      given.vertices[edge.source] = {via.front(), via.front()};
    if (!via.empty() && problem.vertices[edge.target].is_frame_end)
      given.vertices[edge.target] = {via.back(), via.back()};
  }
  const Point anywhere = given.vertices.empty() ? Point() : given.vertices.begin()->low;
  for (const Placing& placing : problem.placings) {
    if (placing.kind != Placing::Kind::group) continue;
    const GivenFrame& frame = problem.frames[GroupId(given.frames.size())];
    given.frames.add(frame.at ? box_of(*frame.at, frame.extent) : Box{anywhere, anywhere});
  }
  return given;
}

std::vector<Point> route_in_line(Box source, std::vector<Point> via, Box target, bool is_loop) {
  // Tracks part the two legs of a loop on one side.
  const bool is_side_loop = is_loop && via.size() == 2 && via[0] == via[1] && !holds(source, via[0]);
  if (via.empty()) via = {nearest_in(source, target.low)};
  via.insert(via.begin(), nearest_in(source, via.front()));
  via.push_back(nearest_in(target, via.back()));
  if (std::ranges::adjacent_find(via, std::not_fn(are_in_line)) != via.end()) return {};
  if (is_side_loop) return via;
  std::vector<Point> route = bends_alone(via);
  const bool leaves = !route.empty() && !holds(source, route[0] + step(heading_between(route[0], route[1]))) &&
                      !holds(target, route.back() + step(heading_between(route.back(), route.end()[-2])));
  return leaves ? route : std::vector<Point>();
}

IdVector<EdgeId, std::vector<Point>> routes_through(const Problem& problem, const Drawing& given) {
  const CornerPicker picker(given);
  IdVector<EdgeId, std::vector<Point>> routes(given.edges.size());
  for (const EdgeId edge : given.edges.ids()) {
    std::vector<Point> stops = given.edges[edge];
    if (stops.empty()) continue;
    stops.push_back(given.vertices[problem.edges[edge].target].low);
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    std::vector route{given.vertices[problem.edges[edge].source].low};
    for (int i = 0; i < size_of(stops); ++i) {
      const std::optional<Point> after = i + 1 < size_of(stops) ? std::optional(stops[i + 1]) : std::nullopt;
      if (!are_in_line(route.back(), stops[i])) route.push_back(picker.corner(route, stops[i], after));
      if (route.back() != stops[i]) route.push_back(stops[i]);
    }
    routes[edge] = bends_alone(route);
  }
  return routes;
}

std::vector<Point> route_to_frame(std::vector<Point> route, Box frame, bool from_inside) {
  const auto has_arrived = [&](Point point) {
    return from_inside ? !holds({frame.low + Point{1, 1}, frame.high - Point{1, 1}}, point) : holds(frame, point);
  };
  const auto reached = std::find_if(route.begin() + 1, route.end(), has_arrived);
  const Heading onwards = heading_between(route.end()[-2], route.back());
  std::vector ways{onwards, turned_right(onwards, 1), turned_right(onwards, -1)};
  if (reached != route.end()) {
    ways = {heading_between(reached[-1], *reached)};
    route.erase(reached, route.end());
  }
  for (const Heading way : ways) {
    const Point end = on_side(frame, from_inside ? way : opposite(way), route.back());
    if (depth_along(way, end - route.back()) <= 0 || !starts_on(frame, end, opposite(way), from_inside)) continue;
    route.push_back(end);
    return bends_alone(route);
  }
  return {};
}

void restore_distances(const Drawing& given, int vertices, Drawing& cells) {
  const Point far = bounds_of(cells).high;
  std::array<std::vector<int>, 2> lines;
  for (const int index : {0, 1}) {
    const auto axis = index == 0 ? &Point::x : &Point::y;
    std::map<int, int> given_at;
    for (const VertexId vertex : IdRange<VertexId>{vertices})
      given_at[cells.vertices[vertex].low.*axis] = given.vertices[vertex].low.*axis;
    for (const EdgeId edge : given.edges.ids()) {
      for (int i = 0; i < size_of(given.edges[edge]); ++i)
        given_at[cells.edges[edge][i].*axis] = given.edges[edge][i].*axis;
    }
    std::vector<int>& moved = lines[index] = {0};
    for (int line = 1; line <= far.*axis; ++line) {
      const auto next = given_at.lower_bound(line);
      if (next == given_at.begin() || next == given_at.end()) {
        moved.push_back(moved.back() + 1);
        continue;
      }
      const auto& [before, given_before] = *std::prev(next);
      const long long gap = std::max(next->first - before, next->second - given_before);
      moved.push_back(moved[before] + static_cast<int>(gap * (line - before) / (next->first - before)));
    }
  }
  move_points(cells, [&](Point point) { return Point{lines[0][point.x], lines[1][point.y]}; });
}

}  // namespace fewlines
