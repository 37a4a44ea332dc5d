// From a problem to what the router and the improver are told.
#pragma once

#include <optional>
#include <vector>

#include "engine/analyse/placing_rules.hpp"
#include "engine/problem/subproblem.hpp"

namespace fewlines {

/// For the edges that `loopless` has kept. No arrow has to advance.
RouteNeeds route_needs_of(const Problem& problem, const Subproblem& loopless, std::optional<Heading> flow);

/// Makes the rules for one graph, with all or some of its wishes and placings.
class RulesBuilder {
 public:
  /// The goal has a layout.
  RulesBuilder(const Problem& problem, const Goal& goal);

  /// Nothing if the wishes contradict each other in a way that shows without a search.
  std::optional<PlacingRules> rules_for(const Problem& wished, const std::vector<Placing>& arrows) const;
  std::optional<PlacingRules> rules_for(const Problem& wished) const { return rules_for(wished, arrows_); }

  /// Those that must advance, unless they join two vertices of a line across the flow. Their darts are of the problem
  /// without its loops.
  const std::vector<Placing>& arrows() const { return arrows_; }

 private:
  /// Returns the arrows that close loops.
  std::vector<Placing> add_direction(const Subproblem& loopless, const Goal& goal);
  void turn_loops_round(const Problem& problem, const Graph& graph, const std::vector<Placing>& returning);

  Layout layout_;
  std::optional<Heading> flow_;
  IdVector<EdgeId, std::optional<Heading>> flows_;
  std::vector<Placing> arrows_;
  IdVector<EdgeId, bool> is_on_main_path_;
  std::vector<Relation> soft_relations_;
};

}  // namespace fewlines
