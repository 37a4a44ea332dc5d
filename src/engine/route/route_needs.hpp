// What the routes between vertices that have their places must do, and what they cost.
#pragma once

#include <array>
#include <optional>

#include "base/graph.hpp"
#include "engine/grid/drawing.hpp"
#include "engine/problem/nesting.hpp"
#include "engine/problem/taste.hpp"

namespace fewlines {

/// How many edges leave a vertex, by heading.
using SideCounts = std::array<int, 4>;
using Sides = IdVector<DartId, std::optional<Heading>>;

struct RouteNeeds {
  struct VertexNeeds {
    bool is_initial = false;
    bool is_decision = false;
    bool is_frame_end = false;
    bool has_loop = false;               ///< which is added later, and would like a side
    SideCounts loop_sides = {};          ///< those where loops are wished
    std::array<bool, 4> kept_free = {};  ///< by heading, for a joined fork
  };
  struct EdgeNeeds {
    DartId advancing = {};  ///< never runs against `flow`
    Heading flow = Heading::south;
    std::optional<Heading> one_way_along = {};  ///< never turns back along this axis
    bool is_straight = false;
    bool is_on_main_path = false;
    bool is_hidden = false;
    bool keeps_its_route = false;  ///< if it has one, even where a cheaper one exists
  };
  Graph graph;  ///< a loop in it has its route already
  IdVector<VertexId, VertexNeeds> vertices;
  IdVector<EdgeId, EdgeNeeds> edges;
  Sides sides;
  Nesting nesting;
  std::optional<Heading> flow = {};
  bool avoids_shared_sides = false;  ///< at a vertex that has a side for each edge
  int segment_end_price = taste::segment_end;

  bool joins_any_fork = false;  ///< and not only those on sides that are kept free
  bool centres_sides = false;   ///< as in `fanned_out`

  FieldPlaces fields = {};

  /// The group on whose frame a dart starts, if it does.
  GroupId frame_at(DartId dart) const {
    return vertices[graph.origin(dart)].is_frame_end ? nesting.group_of[graph.origin(dart)] : GroupId();
  }
  bool field_allows(DartId dart, Heading side) const { return fields.empty() || fields[dart].allows(side); }
  /// Whether two darts that leave a vertex on one side cross there, with these values of `place_in_trunk`.
  bool cross_at_fields(Heading side, DartId one, int place, DartId other, int other_place) const {
    const int apart = fields.empty() ? 0 : fields[other].along(side) - fields[one].along(side);
    return apart != 0 && (apart > 0) != (other_place > place);
  }

  int bend_price(EdgeId edge) const {
    if (edges[edge].is_hidden) return taste::hidden_bend;
    return taste::bend + (edges[edge].is_on_main_path ? taste::bent_main_path : 0);
  }
  /// Whether a dart may leave its vertex on that side, as far as its own edge and the vertex say.
  bool may_leave(DartId dart, Heading side) const;
  /// Whether an edge's route is one that the router could have given it.
  bool is_met_by(const Drawing& cells, EdgeId edge) const;
  /// For the segments that end at a vertex, and for crowded sides.
  int price_of(VertexId vertex, const SideCounts& counts) const;
  /// What one more edge on a side adds to that.
  int price_of_side(VertexId vertex, SideCounts counts, Heading side) const;
};

}  // namespace fewlines
