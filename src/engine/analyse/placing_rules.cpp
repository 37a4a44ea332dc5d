#include "engine/analyse/placing_rules.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>

#include "base/disjoint_sets.hpp"

namespace fewlines {
namespace {

bool binds_along(const Relation& relation, Relation::Kind kind, Heading way) {
  return relation.kind == kind && relation.price == 0 && is_horizontal(relation.way) == is_horizontal(way);
}

bool has_sides_left(const RouteNeeds& needs) {
  for (const DartId dart : needs.graph.darts()) {
    const std::optional<Heading> side = needs.sides[dart];
    if (!side) continue;
    if (!needs.may_leave(dart, *side)) return false;
    if (needs.edges[edge_of(dart)].is_straight &&
        needs.sides[reversed(dart)].value_or(opposite(*side)) != opposite(*side))
      return false;
  }
  return true;
}

}  // namespace

std::vector<int> lines_across(const PlacingRules& rules, Heading way) {
  DisjointSets sets(rules.needs.graph.vertex_count());
  for (const Relation& relation : rules.relations) {
    if (binds_along(relation, Relation::Kind::abreast, way)) sets.unite(relation.first.index, relation.second.index);
  }
  return sets.numbered().set_of;
}

std::vector<Separation> orders_along(const PlacingRules& rules, Heading way) {
  std::vector<Separation> orders;
  for (const Relation& relation : rules.relations) {
    if (!binds_along(relation, Relation::Kind::beyond, way)) continue;
    Separation& order = orders.emplace_back(Separation{relation.first.index, relation.second.index});
    if (relation.way != way) std::swap(order.low, order.high);
  }
  return orders;
}

int lack_of(const Relation& relation, const Places& places) {
  const Point apart = places[relation.second] - places[relation.first];
  const int advance = depth_along(relation.way, apart);
  const int aslant = std::min(std::abs(apart.x), std::abs(apart.y));
  switch (relation.kind) {
    case Relation::Kind::beyond: return std::max(0, 1 - advance);
    case Relation::Kind::not_behind: return std::max(0, -advance);
    case Relation::Kind::abreast: return std::abs(advance);
    case Relation::Kind::apart: return advance == 0 ? 1 : 0;
    case Relation::Kind::in_line: return aslant;
    case Relation::Kind::flanking: {
      const int before = depth_along(relation.way, places[relation.middle] - places[relation.first]);
      return before * (advance - before) > 0 ? 0 : 1;
    }
    default:
      return aslant +
             (holds(spanning(places[relation.first], places[relation.second]), places[relation.middle]) ? 0 : 1);
  }
}

bool is_consistent(const PlacingRules& rules) {
  std::vector<Point> places(rules.needs.graph.vertex_count());
  for (const Heading way : {Heading::east, Heading::north}) {
    const std::vector<int> line_of = lines_across(rules, way);
    std::vector<Separation> orders = orders_along(rules, way);
    for (Separation& order : orders) order = {line_of[order.low], line_of[order.high]};
    if (!lowest_positions(line_of, orders)) return false;
    for (int vertex = 0; vertex < size_of(places); ++vertex)
      places[vertex] = places[vertex] + step(way) * line_of[vertex];
  }
  return std::set(places.begin(), places.end()).size() == places.size() && has_sides_left(rules.needs);
}

}  // namespace fewlines
