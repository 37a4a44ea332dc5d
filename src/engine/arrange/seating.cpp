#include "engine/arrange/seating.hpp"

#include <algorithm>
#include <cstdlib>

namespace fewlines {
namespace {

/// For each step of the width and of the height.
constexpr int frame_price = 4;
constexpr int extent_price = 4;

/// The steps that would part the two.
int overlap_of(Box a, Box b) {
  return std::max(0, 1 + std::min({a.high.x - b.low.x, b.high.x - a.low.x, a.high.y - b.low.y, b.high.y - a.low.y}));
}

}  // namespace

Seating::Seating(const Brief& brief, Places places, Box room)
    : brief_(brief),
      places_(std::move(places)),
      room_(room),
      occupants_((room.width() + 1) * (room.height() + 1)),
      floors_(brief.needs.nesting.parent.size() + 1),
      relations_of_(places_.size()) {
  const Nesting& nesting = brief.needs.nesting;
  for (const VertexId vertex : places_.ids()) {
    occupants_[position(places_[vertex])] = vertex;
    floor(nesting.group_of[vertex]).vertices.push_back(vertex);
    for (GroupId group = nesting.group_of[vertex]; group; group = nesting.parent[group])
      floor(group).members.push_back(vertex);
    floor({}).members.push_back(vertex);
  }
  // Each group meets only the siblings that are entered before it, so each overlap counts once.
  for (GroupId group(nesting.parent.size() - 1); group; --group.index) {
    floor(group).span = measured(group);
    fare_ = fare_ + fare_of(group);
    floor(nesting.parent[group]).groups.push_back(group);
  }
  floor({}).span = measured({});
  fare_ = fare_ + fare_of(GroupId());
  for (const Relation& relation : brief.relations) {
    fare_ = fare_ + fare_of(relation);
    for (const VertexId vertex : {relation.first, relation.second, relation.middle}) {
      if (vertex) relations_of_[vertex].push_back(&relation);
    }
  }
}

Fare Seating::fare_of(const Relation& relation) const {
  const Point apart = places_[relation.second] - places_[relation.first];
  const int advance = depth_along(relation.way, apart);
  int lack = 0;
  switch (relation.kind) {
    case Relation::Kind::beyond: lack = std::max(0, 1 - advance); break;
    case Relation::Kind::not_behind: lack = std::max(0, -advance); break;
    case Relation::Kind::abreast: lack = std::abs(advance); break;
    case Relation::Kind::apart: lack = advance == 0 ? 1 : 0; break;
    case Relation::Kind::in_line: lack = std::min(std::abs(apart.x), std::abs(apart.y)); break;
    case Relation::Kind::between:
      lack = std::min(std::abs(apart.x), std::abs(apart.y)) +
             (holds(spanning(places_[relation.first], places_[relation.second]), places_[relation.middle]) ? 0 : 1);
      break;
  }
  return relation.price == 0 ? Fare{lack, 0} : Fare{0, lack > 0 ? relation.price : 0};
}

Fare Seating::fare_of(VertexId vertex) const {
  Fare fare;
  for (const Relation* relation : relations_of_[vertex]) fare = fare + fare_of(*relation);
  for (const GroupId group : floor(brief_.needs.nesting.group_of[vertex]).groups)
    fare.broken += overlap_of(floor(group).span, {places_[vertex], places_[vertex]});
  return fare;
}

Fare Seating::fare_of(GroupId group) const {
  const Box span = floor(group).span;
  Fare fare{0, (span.width() + span.height()) * (group ? frame_price : extent_price)};
  if (!group) return fare;
  const Floor& around = floor(brief_.needs.nesting.parent[group]);
  for (const VertexId vertex : around.vertices) fare.broken += overlap_of(span, {places_[vertex], places_[vertex]});
  for (const GroupId other : around.groups) fare.broken += other == group ? 0 : overlap_of(span, floor(other).span);
  return fare;
}

Box Seating::measured(GroupId group) const {
  const Floor& own = floor(group);
  Box span{places_[own.members.front()], places_[own.members.front()]};
  for (const VertexId vertex : own.vertices) span = including(span, places_[vertex]);
  for (const GroupId inner : own.groups) span = united(span, floor(inner).span);
  return span;
}

void Seating::move(std::span<const Relocation> relocations) {
  const Nesting& nesting = brief_.needs.nesting;
  old_fare_ = fare_;
  old_places_.clear();
  old_spans_.clear();
  stale_.clear();
  for (const auto& [vertex, to] : relocations) {
    occupants_[position(places_[vertex])] = {};
    old_places_.push_back({vertex, places_[vertex]});
    fare_ = fare_ - fare_of(vertex);
    places_[vertex] = to;
    fare_ = fare_ + fare_of(vertex);
    for (GroupId group = nesting.group_of[vertex]; group && !floor(group).is_stale; group = nesting.parent[group])
      floor(stale_.emplace_back(group)).is_stale = true;
  }
  for (const auto& [vertex, to] : relocations) occupants_[position(to)] = vertex;
  std::ranges::sort(stale_, std::greater());
  stale_.emplace_back();
  for (const GroupId group : stale_) {
    floor(group).is_stale = false;
    const Box span = measured(group);
    if (span == floor(group).span) continue;
    fare_ = fare_ - fare_of(group);
    old_spans_.emplace_back(group, std::exchange(floor(group).span, span));
    fare_ = fare_ + fare_of(group);
  }
}

void Seating::take_back() {
  for (const auto& [vertex, from] : old_places_) occupants_[position(std::exchange(places_[vertex], from))] = {};
  for (const auto& [vertex, from] : old_places_) occupants_[position(from)] = vertex;
  for (const auto& [group, span] : old_spans_) floor(group).span = span;
  fare_ = old_fare_;
}

}  // namespace fewlines
