#include "engine/route/route_needs.hpp"

#include <algorithm>
#include <cstdlib>

namespace fewlines {
namespace {

int price_of_pair(const RouteNeeds& needs, VertexId vertex) {
  if (needs.vertices[vertex].is_decision) return taste::shared_tip;
  return needs.avoids_shared_sides && !needs.graph.is_box(vertex) ? taste::side_shared_by_a_point : taste::shared_side;
}

}  // namespace

bool RouteNeeds::may_leave(DartId dart, Heading side) const {
  const EdgeNeeds& edge = edges[edge_of(dart)];
  return sides[dart].value_or(side) == side && field_allows(dart, side) &&
         !vertices[graph.origin(dart)].kept_free[index_of(side)] &&
         (!edge.advancing || side != (edge.advancing == dart ? opposite(edge.flow) : edge.flow));
}

bool RouteNeeds::is_met_by(const Drawing& cells, EdgeId edge) const {
  const std::vector<Point>& route = cells.edges[edge];
  if (route.empty() || (edges[edge].is_straight && route.size() > 2)) return false;
  const std::optional<Heading> way = edges[edge].advancing ? edges[edge].flow : edges[edge].one_way_along;
  const int advance = way ? depth_along(*way, route.back() - route.front()) : 0;
  const auto progress = [&](Point point) {
    return advance == 0 ? 0 : depth_along(advance > 0 ? *way : opposite(*way), point);
  };
  return std::ranges::is_sorted(route, {}, progress) && may_leave(forward(edge), heading_of(cells, forward(edge))) &&
         may_leave(backward(edge), heading_of(cells, backward(edge)));
}

int RouteNeeds::price_of(VertexId vertex, const SideCounts& counts) const {
  const VertexNeeds& needs = vertices[vertex];
  const auto on = [&](Heading side) { return counts[index_of(side)]; };
  const int ends = std::abs(on(Heading::north) - on(Heading::south)) + std::abs(on(Heading::east) - on(Heading::west));
  int pairs = 0;
  for (const int count : counts) pairs += count * (count - 1) / 2;
  int price = ends * segment_end_price + pairs * price_of_pair(*this, vertex);
  if (needs.is_initial && on(opposite(flow.value_or(Heading::east))) > 0) price += taste::no_side_left;
  for (const Heading side : all_headings) price += on(side) * needs.loop_sides[index_of(side)] * taste::no_side_left;
  if (!needs.has_loop) return price;
  if (std::ranges::min(counts) > 0) price += taste::no_side_left;
  if (flow && on(turned_right(*flow, 1)) > 0 && on(turned_right(*flow, -1)) > 0) price += taste::loop_along_the_flow;
  return price;
}

int RouteNeeds::price_of_side(VertexId vertex, SideCounts counts, Heading side) const {
  // The usual case has a short form, which matters since the annealing asks so often.
  if (!vertices[vertex].is_initial && !vertices[vertex].has_loop && vertices[vertex].loop_sides[index_of(side)] == 0) {
    const int here = counts[index_of(side)];
    const int new_ends = here < counts[index_of(opposite(side))] ? -1 : 1;
    return new_ends * segment_end_price + here * price_of_pair(*this, vertex);
  }
  const int before = price_of(vertex, counts);
  ++counts[index_of(side)];
  return price_of(vertex, counts) - before;
}

}  // namespace fewlines
