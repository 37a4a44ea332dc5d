// Where the vertices stand, with what that costs before any edge has a route.
#pragma once

#include <span>
#include <vector>

#include "engine/analyse/placing_rules.hpp"

namespace fewlines {

struct PlacesCost {
  int broken = 0;  ///< grows with how far wishes are from being met
  int price = 0;

  auto operator<=>(const PlacesCost&) const = default;
  PlacesCost operator+(PlacesCost other) const { return {broken + other.broken, price + other.price}; }
  PlacesCost operator-(PlacesCost other) const { return {broken - other.broken, price - other.price}; }
};

struct Relocation {
  VertexId vertex;
  Point to;
};

/// Keeps its cost up to date as vertices move, and can take the last move back.
class Occupancy {
 public:
  /// The places differ, and lie in `room`.
  Occupancy(const PlacingRules& rules, Places places, Box room);

  const Places& places() const { return places_; }
  Box room() const { return room_; }
  PlacesCost cost() const { return cost_; }
  VertexId occupant(Point place) const { return occupants_[position(place)]; }
  /// Around the places of its members, or of all vertices.
  Box span_of(GroupId group) const { return region(group).span; }
  const std::vector<VertexId>& members(GroupId group) const { return region(group).members; }
  const std::vector<const Relation*>& relations_of(VertexId vertex) const { return relations_of_[vertex]; }

  /// All at once, to places that are free or that one of them leaves.
  void move(std::span<const Relocation> relocations);
  void take_back();
  /// The groups that the last move changed, each with its span before.
  const std::vector<std::pair<GroupId, Box>>& changed_groups() const { return old_spans_; }
  const std::vector<Relocation>& old_places() const { return old_places_; }

 private:
  /// A group, or the figure.
  struct Region {
    std::vector<VertexId> members;   ///< at any depth
    std::vector<VertexId> vertices;  ///< in no inner group
    std::vector<GroupId> groups;
    Box span;
    bool is_stale = false;
  };

  int position(Point place) const { return place.y * (room_.width() + 1) + place.x; }
  Region& region(GroupId group) { return regions_[group.index + 1]; }
  const Region& region(GroupId group) const { return regions_[group.index + 1]; }
  PlacesCost cost_of(const Relation& relation) const;
  PlacesCost cost_of(VertexId vertex) const;
  PlacesCost cost_of(GroupId group) const;
  Box measured(GroupId group) const;

  const PlacingRules& rules_;
  Places places_;
  Box room_;
  std::vector<VertexId> occupants_;
  std::vector<Region> regions_;
  IdVector<VertexId, std::vector<const Relation*>> relations_of_;
  PlacesCost cost_;

  // Of the last move.
  PlacesCost old_cost_;
  std::vector<Relocation> old_places_;
  std::vector<std::pair<GroupId, Box>> old_spans_;
  std::vector<GroupId> stale_;
};

}  // namespace fewlines
