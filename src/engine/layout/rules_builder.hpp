// From a problem to what the router and the arrangement are told.
#pragma once

#include "engine/arrange/placing_rules.hpp"
#include "engine/layout/box_loops.hpp"
#include "engine/problem/goal.hpp"

namespace fewlines {

/// For the edges that `loopless` has kept. No arrow has to advance.
RouteNeeds route_needs_of(const Problem& problem, const LooplessProblem& loopless, std::optional<Heading> flow);

/// Makes the rules for one graph, with all or some of its wishes and placings.
class RulesBuilder {
 public:
  RulesBuilder(const Problem& problem, Layout layout, const Goal& goal);

  /// Nothing if the wishes contradict each other in a way that shows without a search.
  std::optional<PlacingRules> rules_for(const Problem& wished, const std::vector<Placing>& arrows) const;
  /// Those that must advance, unless they join two vertices of a line across the flow. Their darts are of the problem
  /// without its loops.
  const std::vector<Placing>& arrows() const { return arrows_; }

 private:
  /// Returns the arrows that close loops.
  std::vector<Placing> add_direction(const Problem& problem, const Goal& goal);
  void turn_loops_round(const Problem& problem, const Graph& graph, const std::vector<Placing>& returning);

  Layout layout_;
  std::optional<Heading> flow_;
  std::vector<Placing> arrows_;
  IdVector<EdgeId, bool> is_on_main_path_;
  std::vector<Relation> soft_relations_;
};

LooplessProblem without_any_loop(const Problem& problem);

}  // namespace fewlines
