#include "engine/route/route_needs.hpp"

#include <algorithm>
#include <cstdlib>

namespace fewlines {
namespace {

/// For each pair of edges on one side.
constexpr int shared_side = 4;
constexpr int side_shared_by_a_point = 24;
constexpr int side_shared_by_a_decision = 30;
constexpr int no_side_left = 2 * route_price::bend;
constexpr int loop_along_the_flow = route_price::bend / 2;

int price_of_pair(const RouteNeeds& needs, VertexId vertex) {
  if (needs.vertices[vertex].is_decision) return side_shared_by_a_decision;
  return needs.avoids_shared_sides && !needs.graph.is_box(vertex) ? side_shared_by_a_point : shared_side;
}

}  // namespace

int RouteNeeds::price_of(VertexId vertex, const SideCounts& counts) const {
  const VertexNeeds& needs = vertices[vertex];
  const auto on = [&](Heading side) { return counts[index_of(side)]; };
  const int ends = std::abs(on(Heading::north) - on(Heading::south)) + std::abs(on(Heading::east) - on(Heading::west));
  int pairs = 0;
  for (const int count : counts) pairs += count * (count - 1) / 2;
  int price = ends * segment_end_price + pairs * price_of_pair(*this, vertex);
  if (needs.is_initial && on(opposite(flow.value_or(Heading::east))) > 0) price += no_side_left;
  if (!needs.has_loop) return price;
  if (std::ranges::min(counts) > 0) price += no_side_left;
  if (flow && on(turned_right(*flow, 1)) > 0 && on(turned_right(*flow, -1)) > 0) price += loop_along_the_flow;
  return price;
}

int RouteNeeds::price_of_side(VertexId vertex, SideCounts counts, Heading side) const {
  // The usual case has a short form, which matters since the annealing asks so often.
  if (!vertices[vertex].is_initial && !vertices[vertex].has_loop) {
    const int here = counts[index_of(side)];
    const int new_ends = here < counts[index_of(opposite(side))] ? -1 : 1;
    return new_ends * segment_end_price + here * price_of_pair(*this, vertex);
  }
  const int before = price_of(vertex, counts);
  ++counts[index_of(side)];
  return price_of(vertex, counts) - before;
}

}  // namespace fewlines
