#include "engine/route/plain_routes.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <tuple>

#include "engine/route/grid_lines.hpp"

namespace fewlines {
namespace {

/// A new grid line beside a vertex.
struct Lane {
  VertexId vertex;
  Heading side;
  int distance;
};

/// Of the sides that are allowed, the one that leads most nearly to the other end.
template <class IsAllowed>
std::optional<Heading> side_towards(Point way, std::optional<Heading> other_side, IsAllowed is_allowed) {
  std::array sides = all_headings;
  std::ranges::stable_sort(sides, std::greater(), [&](Heading side) {
    return std::tuple(depth_along(side, way) >= 0, !other_side || is_horizontal(side) != is_horizontal(*other_side),
                      depth_along(side, way));
  });
  const auto found = std::ranges::find_if(sides, is_allowed);
  return found == sides.end() ? std::nullopt : std::optional(*found);
}

}  // namespace

EdgeId add_plain_routes(const RouteNeeds& needs, const std::vector<EdgeId>& edges, Drawing& cells) {
  const auto at = [&](VertexId vertex) { return cells.vertices[vertex].low; };
  Margins margins(cells);
  std::vector<std::vector<Lane>> lanes;
  for (const EdgeId edge : edges) {
    const VertexId from = needs.graph.origin(forward(edge));
    const VertexId to = needs.graph.target(forward(edge));
    const Point way = at(to) - at(from);
    const auto out = side_towards(way, {}, [&](Heading side) { return needs.may_leave(forward(edge), side); });
    const auto in = side_towards(way * -1, out, [&](Heading side) { return needs.may_leave(backward(edge), side); });
    if (!out || !in || needs.edges[edge].is_straight) return edge;
    const auto lane = [&](VertexId vertex, Heading side) {
      return Lane{vertex, side, ++margins.beside(at(vertex), side)};
    };
    lanes.push_back({lane(from, *out), lane(to, *in)});
    if (is_horizontal(*out) != is_horizontal(*in)) continue;
    const auto is_across = [&](Heading side) { return is_horizontal(side) != is_horizontal(*in); };
    lanes.back().insert(lanes.back().begin() + 1, lane(to, side_towards(way * -1, in, is_across).value()));
  }
  margins.open_in(cells);
  for (int i = 0; i < size_of(edges); ++i) {
    std::vector<Point>& route = cells.edges[edges[i]] = {at(lanes[i].front().vertex)};
    for (const auto& [vertex, side, distance] : lanes[i]) {
      const Point line = at(vertex) + step(side) * distance;
      route.push_back(on_side({line, line}, side, route.back()));
    }
    const Lane& last = lanes[i].back();
    route.insert(route.end(), {at(last.vertex) + step(last.side) * last.distance, at(last.vertex)});
  }
  return {};
}

}  // namespace fewlines
