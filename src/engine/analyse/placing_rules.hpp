// The input of an arrangement: a drawing in which the author has said where things stand.
#pragma once

#include <optional>
#include <vector>

#include "base/separations.hpp"
#include "engine/embed/constraints.hpp"
#include "engine/problem/goal.hpp"
#include "engine/route/route_needs.hpp"

namespace fewlines {

/// What the places of two vertices must meet, or had better.
struct Relation {
  enum class Kind : std::uint8_t {
    beyond,      ///< the second lies farther along `way`
    not_behind,  ///< or just as far
    abreast,     ///< just as far
    apart,       ///< not just as far
    in_line,     ///< the two share a row or a column
    between,     ///< `middle` lies on the straight line from the one to the other
    flanking,    ///< along `way`, the two lie on either hand of `middle`
  };
  Kind kind;
  VertexId first;
  VertexId second;
  Heading way = Heading::east;
  int price = 0;  ///< if it fails; 0 if it must not
  VertexId middle = {};
};

/// All that the places and the routes of an arrangement must meet, and what they had better.
struct PlacingRules {
  RouteNeeds needs;  ///< without loops
  Constraints constraints;
  std::vector<Relation> relations;
  Layout layout = Layout::segments;
  /// Of each lane, the vertex in its lower left corner. The next one is in its upper right. They follow all others.
  IdVector<GroupId, VertexId> low_posts = {};
};

using Places = IdVector<VertexId, Point>;

/// By how many steps the places miss a relation.
int lack_of(const Relation& relation, const Places& places);

/// For each vertex, a number that it shares with all that must be abreast of it along `way`.
std::vector<int> lines_across(const PlacingRules& rules, Heading way);

/// The pairs of vertices where one must lie beyond the other along `way`.
std::vector<Separation> orders_along(const PlacingRules& rules, Heading way);

/// Whether rows, columns, arrows and sides leave any drawing, as far as that shows without a search.
bool is_consistent(const PlacingRules& rules);

}  // namespace fewlines
