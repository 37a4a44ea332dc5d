// What a reader expects of an arrangement beyond the wishes. Each function adds relations that have a price.
#pragma once

#include "engine/analyse/placing_rules.hpp"
#include "engine/directed/course.hpp"

namespace fewlines {

/// The way in which each edge advances if it is an arrow.
using Flows = IdVector<EdgeId, std::optional<Heading>>;

/// Arrows read from the left or from the top, and other edges a little less so. For a drawing without a flow.
void add_reading_order(const Problem& problem, std::vector<Relation>& relations);

/// The vertices that arrows from one vertex lead to stand on one level, in written order; and so for arrows to one.
void add_sibling_order(const Digraph& digraph, const Course& course, const Flows& flows,
                       std::vector<Relation>& relations);

/// Groups in one place stand in written order.
void add_group_order(const std::vector<Placing>& placings, PlacingRules& rules);

/// Two rows that an edge joins are two rows, and likewise for columns. If one is written right after the other, the
/// edges between them stay between them. The problem has no loops.
void add_facing_lineups(const Problem& problem, PlacingRules& rules);

/// Twins lie on either hand of their vertex, peers on one level, and what is to come first or last does so.
void add_likeness(const Digraph& digraph, const Course& course, Heading flow, std::vector<Relation>& relations);

}  // namespace fewlines
