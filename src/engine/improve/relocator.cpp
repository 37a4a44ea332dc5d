#include "engine/improve/relocator.hpp"

#include <algorithm>

namespace fewlines {
namespace {

constexpr int most_pushed = 12;
constexpr int most_in_branch = 6;
/// Of a hundred moves, after the first so many.
constexpr int first_push = 52;
constexpr int first_branch = 78;
constexpr int first_group = 90;
constexpr int first_half = 97;

}  // namespace

Relocator::Relocator(const PlacingRules& rules, const Occupancy& occupancy, Random& random)
    : rules_(rules),
      graph_(rules.needs.graph),
      occupancy_(occupancy),
      random_(random),
      index_(graph_.vertex_count(), -1) {
  has_lineups_ = std::ranges::any_of(rules.relations, [](const Relation& relation) {
    return relation.kind == Relation::Kind::abreast && relation.price == 0;
  });
}

void Relocator::add(VertexId vertex, Point to) {
  if (!vertex || is_moved(vertex)) return;
  index_[vertex] = size_of(move_);
  move_.push_back({vertex, to});
}

/// In line with a neighbour, or with two, or near its own place.
Point Relocator::place_near(VertexId vertex) {
  const auto any_neighbour = [&] {
    if (graph_.degree(vertex) > 0 && !random_.one_in(8)) return graph_.target(random_.pick(graph_.darts(vertex)));
    return random_.pick(occupancy_.members(rules_.needs.nesting.group_of[vertex]));
  };
  const int kind = random_.below(10);
  const Point anchor = at(kind < 2 ? vertex : any_neighbour());
  if (kind < 6) {
    const int distance = random_.one_in(4) ? 2 : 1;
    const Point place = anchor + step(any_heading()) * distance;
    return random_.one_in(4) ? place + step(any_heading()) : place;
  }
  const Point other = at(random_.one_in(2) ? vertex : any_neighbour());
  return random_.one_in(2) ? Point{anchor.x, other.y} : Point{other.x, anchor.y};
}

void Relocator::jump() {
  const VertexId vertex = any_vertex();
  const Point place = place_near(vertex);
  if (place == at(vertex) || !holds(occupancy_.room(), place)) return;
  add(vertex, place);
  const VertexId occupant = occupancy_.occupant(place);
  if (!occupant || random_.one_in(2)) return add(occupant, at(vertex));
  const Heading way = any_heading();
  add(occupant, place + step(way));
  push_on(way, random_.one_in(2), false);
}

void Relocator::push(bool takes_groups) {
  const VertexId vertex = any_vertex();
  const Heading way = any_heading();
  add(vertex, at(vertex) + step(way));
  push_on(way, !random_.one_in(4), takes_groups);
}

/// The last vertex of the move takes along whatever stands in its way, and so on.
void Relocator::push_on(Heading way, bool keeps_lines, bool takes_groups) {
  const Nesting& nesting = rules_.needs.nesting;
  const auto take = [&](VertexId vertex) { add(vertex, at(vertex) + step(way)); };
  for (int next = size_of(move_) - 1; next < size_of(move_) && (takes_groups || next < most_pushed); ++next) {
    const auto [vertex, to] = move_[next];
    if (!holds(occupancy_.room(), to)) return;
    if (const VertexId occupant = occupancy_.occupant(to)) take(occupant);
    for (const DartId dart : graph_.darts(vertex)) {
      if (keeps_lines && depth_along(way, at(graph_.target(dart)) - at(vertex)) == 0) take(graph_.target(dart));
    }
    for (const Relation* relation : occupancy_.relations_of(vertex)) {
      const VertexId other = relation->first == vertex ? relation->second : relation->first;
      const Heading towards = relation->first == vertex ? relation->way : opposite(relation->way);
      if (relation->kind == Relation::Kind::beyond && relation->price == 0 && towards == way &&
          depth_along(way, at(other) - to) == 0)
        take(other);
    }
    for (int index = 0; takes_groups && index < nesting.parent.size(); ++index) {
      const GroupId group(index);
      if (!holds(occupancy_.span_of(group), to) || nesting.holds(group, vertex)) continue;
      std::ranges::for_each(occupancy_.members(group), take);
    }
  }
}

void Relocator::move_group() {
  const GroupId group(random_.below(rules_.needs.nesting.parent.size() + 1) - 1);
  const Box span = occupancy_.span_of(group);
  const std::vector<VertexId>& members = occupancy_.members(group);
  const VertexId leader = random_.pick(members);
  const int kind = random_.below(6);
  if (!group && (kind < 3 || !random_.one_in(4))) return;
  const Point shift = kind == 0 ? step(any_heading()) : kind < 3 ? place_near(leader) - at(leader) : Point();
  const bool mirrors = kind == 2 || kind == 3 || random_.one_in(3);
  const std::optional<Heading> flow = rules_.needs.flow;
  const int turns = flow ? (mirrors && is_horizontal(*flow) ? 2 : 0) : kind > 1 ? random_.below(4) : 0;
  // Either the leader or the span keeps its place, apart from the shift.
  const Box turned = spanning(transformed(span.low, mirrors, turns), transformed(span.high, mirrors, turns));
  const Point back =
      kind < 4 && kind > 0 ? at(leader) - transformed(at(leader), mirrors, turns) : span.low - turned.low;
  for (const VertexId vertex : members) add(vertex, transformed(at(vertex), mirrors, turns) + back + shift);
}

/// A few vertices beyond an edge swing round its near end, or move together.
void Relocator::move_branch() {
  const VertexId pivot = any_vertex();
  if (graph_.degree(pivot) == 0) return;
  const VertexId first = graph_.target(random_.pick(graph_.darts(pivot)));
  const bool swings = random_.one_in(2);
  const std::optional<Heading> flow = rules_.needs.flow;
  const bool mirrors = swings && (flow || random_.one_in(2));
  const int turns = !swings ? 0 : flow ? (is_horizontal(*flow) ? 2 : 0) : random_.below(4);
  const Point origin = swings ? at(pivot) : at(pivot) + place_near(first) - at(first);
  const auto take = [&](VertexId vertex) { add(vertex, origin + transformed(at(vertex) - at(pivot), mirrors, turns)); };
  take(first);
  const int most = 2 + random_.below(most_in_branch - 1);
  for (int next = 0; next < size_of(move_); ++next) {
    for (const DartId dart : graph_.darts(move_[next].vertex)) {
      if (graph_.target(dart) != pivot && size_of(move_) < most) take(graph_.target(dart));
    }
  }
}

/// Opens or closes a grid line in a group or in the figure, or swaps two.
void Relocator::shift_half() {
  const GroupId group(random_.below(rules_.needs.nesting.parent.size() + 1) - 1);
  const Heading way = any_heading();
  const int line = depth_along(way, at(random_.pick(occupancy_.members(group))));
  const int kind = random_.below(4);
  for (const VertexId vertex : occupancy_.members(group)) {
    const int beyond = depth_along(way, at(vertex)) - line;
    if (kind < 2 && (beyond == 0 || beyond == 1)) add(vertex, at(vertex) + step(way) * (1 - 2 * beyond));
    if (kind >= 2 && beyond >= 0) add(vertex, at(vertex) + step(way) * (kind == 2 ? 1 : -1));
  }
}

void Relocator::keep_lineups() {
  for (int next = 0; next < size_of(move_); ++next) {
    const auto [vertex, to] = move_[next];
    for (const Relation* relation : occupancy_.relations_of(vertex)) {
      if (relation->kind != Relation::Kind::abreast || relation->price > 0) continue;
      const VertexId other = relation->first == vertex ? relation->second : relation->first;
      const int lack = depth_along(relation->way, to - at(other));
      if (lack != 0) add(other, at(other) + step(relation->way) * lack);
    }
  }
}

bool Relocator::is_possible() {
  targets_.clear();
  bool changes = false;
  for (const auto& [vertex, to] : move_) {
    if (!holds(occupancy_.room(), to) || (occupancy_.occupant(to) && !is_moved(occupancy_.occupant(to)))) return false;
    targets_.push_back(to);
    changes = changes || to != at(vertex);
  }
  std::ranges::sort(targets_);
  return changes && std::ranges::adjacent_find(targets_) == targets_.end();
}

std::span<const Relocation> Relocator::propose() {
  for (const Relocation& old : move_) index_[old.vertex] = -1;
  move_.clear();
  const int lot = random_.below(100);
  if (lot < first_push) {
    jump();
  } else if (lot < first_branch) {
    push(random_.one_in(6));
  } else if (lot < first_group) {
    move_branch();
  } else if (lot < first_half) {
    move_group();
  } else {
    shift_half();
  }
  if (has_lineups_ && !random_.one_in(8)) keep_lineups();
  return is_possible() ? move_ : std::span<const Relocation>();
}

}  // namespace fewlines
