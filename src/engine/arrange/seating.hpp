// Where the vertices stand, with what that costs before any edge has a route.
#pragma once

#include <span>
#include <vector>

#include "engine/arrange/brief.hpp"

namespace fewlines {

using Places = IdVector<VertexId, Point>;

struct Fare {
  int broken = 0;  ///< grows with how far wishes are from being met
  int price = 0;

  auto operator<=>(const Fare&) const = default;
  Fare operator+(Fare other) const { return {broken + other.broken, price + other.price}; }
  Fare operator-(Fare other) const { return {broken - other.broken, price - other.price}; }
};

struct Relocation {
  VertexId vertex;
  Point to;
};

class Seating {
 public:
  /// The places differ, and lie in `room`.
  Seating(const Brief& brief, Places places, Box room);

  const Places& places() const { return places_; }
  Box room() const { return room_; }
  Fare fare() const { return fare_; }
  VertexId occupant(Point place) const { return occupants_[position(place)]; }
  /// Around the places of its members, or of all vertices.
  Box span_of(GroupId group) const { return floor(group).span; }
  const std::vector<VertexId>& members(GroupId group) const { return floor(group).members; }
  const std::vector<const Relation*>& relations_of(VertexId vertex) const { return relations_of_[vertex]; }

  /// All at once, to places that are free or that one of them leaves.
  void move(std::span<const Relocation> relocations);
  void take_back();
  /// The groups that the last move changed, each with its span before.
  const std::vector<std::pair<GroupId, Box>>& changed_groups() const { return old_spans_; }
  const std::vector<Relocation>& old_places() const { return old_places_; }

 private:
  /// A group, or the figure.
  struct Floor {
    std::vector<VertexId> members;   ///< at any depth
    std::vector<VertexId> vertices;  ///< in no inner group
    std::vector<GroupId> groups;
    Box span;
    bool is_stale = false;
  };

  int position(Point place) const { return place.y * (room_.width() + 1) + place.x; }
  Floor& floor(GroupId group) { return floors_[group.index + 1]; }
  const Floor& floor(GroupId group) const { return floors_[group.index + 1]; }
  Fare fare_of(const Relation& relation) const;
  Fare fare_of(VertexId vertex) const;
  Fare fare_of(GroupId group) const;
  Box measured(GroupId group) const;

  const Brief& brief_;
  Places places_;
  Box room_;
  std::vector<VertexId> occupants_;
  std::vector<Floor> floors_;
  IdVector<VertexId, std::vector<const Relation*>> relations_of_;
  Fare fare_;

  // Of the last move.
  Fare old_fare_;
  std::vector<Relocation> old_places_;
  std::vector<std::pair<GroupId, Box>> old_spans_;
  std::vector<GroupId> stale_;
};

}  // namespace fewlines
