// The least cost of a part for each way in which the rest of the graph can see it (Di Battista, Liotta and Vargiu,
// Spirality and Optimal Orthogonal Drawings).
//
// Walking round a face adds up to four left turns. The outer face has four right turns, which is the same once it has
// been given eight left turns for free. So a drawing is made on the sphere, and the outside is a gift that exactly one
// face receives. One pass over the tree then covers all outer faces, wherever its root is.
#pragma once

#include <vector>

#include "engine/spqr/hinge.hpp"
#include "engine/spqr/spqr_tree.hpp"

namespace fewlines::spqr {

inline constexpr int face_turns = 4;
inline constexpr int outside_turns = 8;

/// A part as the rest sees it, but for its spirality.
struct Boundary {
  Fan source;
  Fan target;
  bool has_outside = false;

  /// The left turns that it gives to the faces on its two sides together.
  int total() const { return (has_outside ? outside_turns : 0) - source.span - target.span; }
  Fan fan(bool at_source) const { return at_source ? source : target; }
  bool operator==(const Boundary&) const = default;
};

struct Row {  // NOLINT(bugprone-exception-escape)
  Boundary boundary;
  Curve cost;  ///< by the left turns that it gives to the face on its left
};

using Table = std::vector<Row>;
using Tables = IdVector<NodeId, Table>;

/// The curve for a boundary, which is added if it is new.
Curve& curve_for(Table& table, const Boundary& boundary);
/// For the same part, from its target to its source.
Table turned_round(Table table);
/// Shortens all curves, and drops the empty ones.
void shorten(Table& table, int reach);

/// One entry of a table.
struct Pose {
  Boundary boundary;
  int left_turns = 0;

  Pose turned_round() const {
    return {{boundary.target, boundary.source, boundary.has_outside}, boundary.total() - left_turns};
  }
};

/// The edges of a node at one of its poles.
struct End {
  NodeId node;
  bool at_source = true;

  End other() const { return {node, !at_source}; }
};

/// An angle between two children, clockwise.
struct Gap {
  End before;
  End after;
  int angle = 0;
  bool has_outside = false;
};

/// How a node achieves a pose.
struct Assembly {
  struct Rim {
    End first;
    End last;
  };
  std::vector<std::pair<NodeId, Pose>> children = {};
  std::vector<Gap> gaps = {};
  Rim at_source = {};  ///< the children that come first and last clockwise
  Rim at_target = {};
};

/// A whole block.
struct WholeBlock {
  Cost cost = impossible;
  Assembly assembly = {};
};

/// How closely the tables are worked out.
struct Precision {
  int reach = 0;             ///< the values that a curve keeps on each side of its cheapest one
  int most_outsides = 0;     ///< the places for the outside that a rigid node tries one by one
  bool stays_below = false;  ///< where it has more: a bound for them all, in place of the most promising ones
};

/// What the tables of a block are made for.
struct BlockRules {
  IdVector<VertexId, Hinge> hinges;
  IdVector<EdgeId, bool> straight;
  Cost bend_price = 0;
  bool any_face_outside = false;  ///< else only where a hinge has a price for that
  bool is_symmetric = false;      ///< no wish tells a drawing from its mirror image
  Precision precision;
};

}  // namespace fewlines::spqr
