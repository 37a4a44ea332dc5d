#pragma once

#include <vector>

#include <array>
#include <optional>
#include "base/diagnostic.hpp"
#include "base/geometry.hpp"
#include "base/id.hpp"

namespace fewlines {

/// Where in its vertex an edge ends. By default it is the whole.
struct FieldPlace {
  Point middle = {};                                     ///< from that of the vertex; only the order counts
  std::array<bool, 4> sides = {true, true, true, true};  ///< by heading: where the edge may leave
  bool is_pointer = false;                               ///< the edge starts at a dot in an empty field

  /// Grows clockwise.
  int along(Heading side) const { return depth_along(turned_right(side, 1), middle); }
  bool allows(Heading side) const { return sides[index_of(side)]; }
  bool operator==(const FieldPlace&) const = default;
};

/// A statement about where things stand on the page, before any `mirror` and `rotate`.
struct Placing {
  /// What matters most comes first.
  enum class Kind {
    group,   ///< a frame around the vertices and no others; it comes after the groups that hold it
    field,   ///< where in its vertex the dart starts
    lanes,   ///< a row or a column with groups in it, whose frames have one extent across it
    row,     ///< from left to right
    column,  ///< from top to bottom
    side,    ///< where the dart leaves its vertex
    arrow,   ///< the dart advances; the engine derives these
  };
  Kind kind;
  Span span;
  std::vector<VertexId> vertices = {};
  bool is_ordered = true;  ///< if not, the vertices of a row or a column may stand in any order
  DartId dart = {};
  Heading side = Heading::north;  ///< of lanes, the way from each to the next
  FieldPlace field = {};
  std::vector<GroupId> groups = {};  ///< of lanes: where one is set, the vertex is only a member that stands for it
  std::optional<Heading> flow = {};  ///< of a group that has its own, or lies in one that has
  bool is_implied = false;           ///< it keeps the members of a group together that have no edges

  bool is_lineup() const { return kind == Kind::row || kind == Kind::column; }
  /// Of a row or a column: from each vertex to the next.
  Heading way() const { return kind == Kind::lanes ? side : kind == Kind::row ? Heading::east : Heading::south; }
  bool lies_across(Heading other) const { return is_lineup() && is_horizontal(way()) != is_horizontal(other); }
  bool operator==(const Placing&) const = default;
};

/// Each dart's, or empty if none starts at a field.
using FieldPlaces = IdVector<DartId, FieldPlace>;

inline FieldPlaces field_places_of(const std::vector<Placing>& placings, int dart_count) {
  FieldPlaces places;
  for (const Placing& placing : placings) {
    if (placing.kind != Placing::Kind::field) continue;
    places.resize(dart_count);
    places[placing.dart] = placing.field;
  }
  return places;
}

}  // namespace fewlines
