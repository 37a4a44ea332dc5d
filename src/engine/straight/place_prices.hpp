// How bad a drawing with straight edges looks. An edge should be about 1 long.
#pragma once

#include <vector>

#include "engine/analyse/placing_rules.hpp"
#include "engine/straight/straight_wishes.hpp"

namespace fewlines {

/// For each pair of vertices.
using Distances = IdVector<VertexId, IdVector<VertexId, double>>;

class PlacePricer {
 public:
  /// Far above all that a drawing costs which has no crossing and is as wished.
  static constexpr double forbidding = 1e6;

  PlacePricer(const PlacingRules& rules, const std::vector<Placing>& placings, const Distances& distances,
              bool may_cross);

  /// The part that changes as one vertex moves, apart from the placings. O(m) for each of its edges.
  double around(VertexId vertex, const VertexSpots& at) const;
  /// Of rows, columns, groups, lines and faces. It is 0 if all are met.
  double of_wishes(const VertexSpots& at) const;
  /// Likewise, and for rows or columns that are unevenly spaced, off centre, or out of their written order.
  double of_placings(const VertexSpots& at) const;
  double total(const VertexSpots& at) const;
  int crossings(const VertexSpots& at) const;
  /// Whether a vertex lies so close to an edge that no page of a fair size could show the gap.
  bool has_grazing(const VertexSpots& at) const;

 private:
  /// By the number of vertices that each term depends on.
  struct Terms {
    double of_two = 0;
    double of_three = 0;
    int crossings = 0;
  };
  Terms terms_at(VertexId vertex, const VertexSpots& at) const;
  double price_of_angle(VertexId apex, VertexId one, VertexId other, const VertexSpots& at) const;
  double price_of_frames(const VertexSpots& at) const;

  const PlacingRules& rules_;
  const Distances& distances_;
  EdgeList edges_;  ///< one for each pair of neighbours, apart from those that do not show
  IdVector<VertexId, std::vector<VertexId>> neighbours_;
  /// Those with which it is in a triangle that stands by itself. A reader sees that as one shape.
  IdVector<VertexId, std::vector<VertexId>> in_triangle_;
  std::vector<Relation> orders_;
  std::vector<Placing> lineups_;
  std::vector<std::pair<Placing, Placing>> side_by_side_;
  bool has_wishes_;
  double crossing_price_;
  double straight_bonus_;
};

}  // namespace fewlines
