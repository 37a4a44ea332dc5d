#include "engine/improve/occupancy.hpp"

#include <algorithm>
#include <cstdlib>

#include "engine/problem/taste.hpp"

namespace fewlines {
namespace {

/// The steps that would part the two.
int overlap_of(Box a, Box b) {
  return std::max(0, 1 + std::min({a.high.x - b.low.x, b.high.x - a.low.x, a.high.y - b.low.y, b.high.y - a.low.y}));
}

}  // namespace

Occupancy::Occupancy(const PlacingRules& rules, Places places, Box room)
    : rules_(rules),
      places_(std::move(places)),
      room_(room),
      occupants_((room.width() + 1) * (room.height() + 1)),
      regions_(rules.needs.nesting.parent.size() + 1),
      relations_of_(places_.size()) {
  const Nesting& nesting = rules.needs.nesting;
  for (const VertexId vertex : places_.ids()) {
    occupants_[position(places_[vertex])] = vertex;
    region(nesting.group_of[vertex]).vertices.push_back(vertex);
    for (GroupId group = nesting.group_of[vertex]; group; group = nesting.parent[group])
      region(group).members.push_back(vertex);
    region({}).members.push_back(vertex);
  }
  // Each group meets only the siblings that are entered before it, so each overlap counts once.
  for (GroupId group(nesting.parent.size() - 1); group; --group.index) {
    region(group).span = measured(group);
    cost_ = cost_ + cost_of(group);
    region(nesting.parent[group]).groups.push_back(group);
  }
  region({}).span = measured({});
  cost_ = cost_ + cost_of(GroupId());
  for (const Relation& relation : rules.relations) {
    cost_ = cost_ + cost_of(relation);
    for (const VertexId vertex : {relation.first, relation.second, relation.middle}) {
      if (vertex) relations_of_[vertex].push_back(&relation);
    }
  }
}

PlacesCost Occupancy::cost_of(const Relation& relation) const {
  const int lack = lack_of(relation, places_);
  return relation.price == 0 ? PlacesCost{lack, 0} : PlacesCost{0, lack > 0 ? relation.price : 0};
}

PlacesCost Occupancy::cost_of(VertexId vertex) const {
  PlacesCost cost;
  for (const Relation* relation : relations_of_[vertex]) cost = cost + cost_of(*relation);
  for (const GroupId group : region(rules_.needs.nesting.group_of[vertex]).groups)
    cost.broken += overlap_of(region(group).span, {places_[vertex], places_[vertex]});
  return cost;
}

PlacesCost Occupancy::cost_of(GroupId group) const {
  const Box span = region(group).span;
  PlacesCost cost{0, (span.width() + span.height()) * (group ? taste::frame_step : taste::figure_step)};
  if (!group) return cost;
  const Region& around = region(rules_.needs.nesting.parent[group]);
  for (const VertexId vertex : around.vertices) cost.broken += overlap_of(span, {places_[vertex], places_[vertex]});
  for (const GroupId other : around.groups) cost.broken += other == group ? 0 : overlap_of(span, region(other).span);
  return cost;
}

Box Occupancy::measured(GroupId group) const {
  const Region& own = region(group);
  Box span{places_[own.members.front()], places_[own.members.front()]};
  for (const VertexId vertex : own.vertices) span = including(span, places_[vertex]);
  for (const GroupId inner : own.groups) span = united(span, region(inner).span);
  return span;
}

void Occupancy::move(std::span<const Relocation> relocations) {
  const Nesting& nesting = rules_.needs.nesting;
  old_cost_ = cost_;
  old_places_.clear();
  old_spans_.clear();
  stale_.clear();
  for (const auto& [vertex, to] : relocations) {
    occupants_[position(places_[vertex])] = {};
    old_places_.push_back({vertex, places_[vertex]});
    cost_ = cost_ - cost_of(vertex);
    places_[vertex] = to;
    cost_ = cost_ + cost_of(vertex);
    for (GroupId group = nesting.group_of[vertex]; group && !region(group).is_stale; group = nesting.parent[group])
      region(stale_.emplace_back(group)).is_stale = true;
  }
  for (const auto& [vertex, to] : relocations) occupants_[position(to)] = vertex;
  std::ranges::sort(stale_, std::greater());
  stale_.emplace_back();
  for (const GroupId group : stale_) {
    region(group).is_stale = false;
    const Box span = measured(group);
    if (span == region(group).span) continue;
    cost_ = cost_ - cost_of(group);
    old_spans_.emplace_back(group, std::exchange(region(group).span, span));
    cost_ = cost_ + cost_of(group);
  }
}

void Occupancy::take_back() {
  for (const auto& [vertex, from] : old_places_) occupants_[position(std::exchange(places_[vertex], from))] = {};
  for (const auto& [vertex, from] : old_places_) occupants_[position(from)] = vertex;
  for (const auto& [group, span] : old_spans_) region(group).span = span;
  cost_ = old_cost_;
}

}  // namespace fewlines
