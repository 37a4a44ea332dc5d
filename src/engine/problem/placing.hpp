#pragma once

#include <vector>

#include "base/diagnostic.hpp"
#include "base/geometry.hpp"
#include "base/id.hpp"

namespace fewlines {

/// A statement about where things stand on the page, before any `mirror` and `rotate`.
struct Placing {
  enum class Kind {
    group,   ///< a frame around the vertices and no others; it comes after the groups that hold it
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
  Heading side = Heading::north;

  bool is_lineup() const { return kind == Kind::row || kind == Kind::column; }
  /// Of a row or a column: from each vertex to the next.
  Heading way() const { return kind == Kind::row ? Heading::east : Heading::south; }
  bool lies_across(Heading flow) const { return is_lineup() && is_horizontal(way()) != is_horizontal(flow); }
  bool operator==(const Placing&) const = default;
};

}  // namespace fewlines
