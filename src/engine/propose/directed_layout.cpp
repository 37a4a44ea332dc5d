#include "engine/propose/directed_layout.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "base/limits.hpp"
#include "engine/analyse/conflict.hpp"
#include "engine/analyse/direction.hpp"
#include "engine/analyse/implied_wishes.hpp"
#include "engine/directed/directed_search.hpp"
#include "engine/embed/crossing_bound.hpp"
#include "engine/route/fan_out.hpp"

namespace fewlines {
namespace {

/// Whether wishes can hold must not depend on the effort.
constexpr long long steps_for_wishes = 3'000'000;
constexpr int most_tests_of_wishes = 100;
constexpr int darts_of_all_directed_tests = 40'000;

}  // namespace

Proposal draw_directed(const Subproblem& part, const Goal& goal, const Progress& progress) {
  if (progress) progress("directed");
  const Graph& graph = part.graph;
  if (crossings_lower_bound(graph) > limits::crossings) throw too_dense(part.span());
  const SplitLoops split(graph);
  const auto placement_for = [&](const std::vector<Wish>& wishes, Budget budget) -> std::optional<Placement> {
    const std::optional<Digraph> digraph = digraph_of(part, split, wishes, goal);
    const std::optional<Course> course = digraph ? course_of(*digraph) : std::nullopt;
    if (!course) return std::nullopt;
    std::optional<Placement> placement = best_placement(*digraph, *course, budget);
    if (!placement) throw too_dense(part.span());
    return placement->price.broken == 0 ? std::move(placement) : std::nullopt;
  };

  std::vector<Wish> wishes = part.problem.wishes;
  if (part.problem.kind == FigureKind::spq) std::ranges::move(expression_wishes(part), std::back_inserter(wishes));
  Budget budget = Effort(goal.effort, graph.dart_count(), part.problem.share).ordering();
  if (!wishes.empty()) budget.steps = std::max(budget.steps, steps_for_wishes);
  std::optional<Placement> placement = placement_for(wishes, budget);
  if (!placement) {
    const auto can_hold = [&](const std::vector<Wish>& some) {
      return placement_for(some, {steps_for_wishes / 4}).has_value();
    };
    const int most_tests = std::clamp(darts_of_all_directed_tests / graph.dart_count(), 2, most_tests_of_wishes);
    Diagnostic error = conflict_error(conflict_among(wishes, can_hold, most_tests),
                                      "with the arrows advancing, as far as the search finds")
                           .errors()
                           .front();
    error.hint = "change or remove a wish, or let an arrow run any way with [advance=false]";
    throw InputError({error});
  }
  if (!goal.may_cross && placement->price.crossings > 0) {
    throw InputError(part.span(), "no drawing was found where arrows advance and no edges cross",
                     "remove crossings=forbid, or try layout=segments");
  }
  return plain_proposal(part.problem, graph,
                        split.joined(fanned_out(split.graph(), std::move(placement->cells), {}, true)));
}

}  // namespace fewlines
