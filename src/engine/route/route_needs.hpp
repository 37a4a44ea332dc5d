// What the routes between vertices that have their places must do, and what they cost.
#pragma once

#include <array>
#include <optional>

#include "base/graph.hpp"
#include "engine/route/nesting.hpp"

namespace fewlines {

/// Half a grid step costs 1.
namespace route_price {
inline constexpr int segment_end = 10;
inline constexpr int bend = 2 * segment_end + 2;
inline constexpr int bend_on_main_path = 2 * bend;
inline constexpr int crossing = 6 * bend;
}  // namespace route_price

/// How many edges leave a vertex, by heading.
using SideCounts = std::array<int, 4>;
using Sides = IdVector<DartId, std::optional<Heading>>;

struct RouteNeeds {
  struct VertexNeeds {
    bool is_initial = false;
    bool is_decision = false;
    bool has_loop = false;               ///< which is added later, and would like a side
    std::array<bool, 4> kept_free = {};  ///< by heading, for the loops that are wished there
  };
  struct EdgeNeeds {
    DartId advancing = {};                      ///< never runs against the flow
    std::optional<Heading> one_way_along = {};  ///< never turns back along this axis
    bool is_straight = false;
    bool is_on_main_path = false;
  };
  Graph graph;  ///< a loop in it has its route already
  IdVector<VertexId, VertexNeeds> vertices;
  IdVector<EdgeId, EdgeNeeds> edges;
  Sides sides;
  Nesting nesting;
  std::optional<Heading> flow = {};
  bool avoids_shared_sides = false;  ///< at a vertex that has a side for each edge
  int segment_end_price = route_price::segment_end;

  int bend_price(EdgeId edge) const {
    return edges[edge].is_on_main_path ? route_price::bend_on_main_path : route_price::bend;
  }
  /// For the segments that end at a vertex, and for crowded sides.
  int price_of(VertexId vertex, const SideCounts& counts) const;
  /// What one more edge on a side adds to that.
  int price_of_side(VertexId vertex, SideCounts counts, Heading side) const;
};

}  // namespace fewlines
