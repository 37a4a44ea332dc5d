#include "engine/layout/directed_layout.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "engine/directed/directed_search.hpp"
#include "engine/directed/routes.hpp"
#include "engine/directed/tree_drawing.hpp"
#include "engine/embed/crossing_bound.hpp"
#include "engine/layout/conflict.hpp"
#include "engine/layout/implied_wishes.hpp"
#include "engine/layout/split_loops.hpp"
#include "engine/search/effort.hpp"

namespace fewlines {
namespace {

/// Whether wishes can hold must not depend on the effort.
constexpr long long steps_for_wishes = 3'000'000;
constexpr int most_tests_of_wishes = 100;
constexpr int darts_of_all_directed_tests = 40'000;

Digraph::EdgeNeeds needs_of(const Problem& problem, EdgeId original, EdgeId edge) {
  const Problem::EdgeFacts& facts = problem.edges[original];
  const bool is_arrow = facts.arrows.is_one_way();
  const bool as_written =
      facts.advance == Advance::as_written || (!is_arrow && original.index < problem.expression_edges);
  const DartId written = is_arrow && facts.arrows.at_source && !as_written ? backward(edge) : forward(edge);
  const bool is_free = facts.advance == Advance::free;
  return {(is_arrow || as_written) && !is_free ? written : DartId(), written, is_free,
          problem.kind == FigureKind::tree && original.index < problem.expression_edges};
}

/// Nothing if the wishes contradict each other at some vertex.
std::optional<Digraph> digraph_of(const Component& component, const SplitLoops& split, const std::vector<Wish>& wishes,
                                  const Goal& goal) {
  const Problem& problem = *component.problem;
  std::vector<Wish> orders;
  std::vector<std::vector<DartId>> lines;
  for (const Wish& written : wishes) {
    Wish wish = split.translated(written);
    const auto turns_back = [](DartId dart, DartId next) { return next == reversed(dart); };
    if (wish.kind == Wish::Kind::line && std::ranges::adjacent_find(wish.darts, turns_back) != wish.darts.end())
      return std::nullopt;
    wish.kind == Wish::Kind::line ? lines.push_back(std::move(wish.darts)) : orders.push_back(std::move(wish));
  }
  std::optional<Constraints> constraints = constraints_of(split.graph(), orders);
  if (!constraints) return std::nullopt;
  Digraph digraph{split.graph(),
                  {},
                  {},
                  {},
                  std::move(lines),
                  std::move(*constraints),
                  runs_right_to_left(goal.source),
                  problem.kind == FigureKind::tree};
  if (component.source) digraph.entries.push_back(component.source);
  for (const VertexId vertex : component.graph.vertices()) {
    const Problem::VertexFacts& facts = problem.vertices[component.vertices[vertex]];
    digraph.vertices.add({facts.is_initial, facts.is_decision, facts.has_loop_aside, facts.places});
    if (facts.is_initial && vertex != component.source) digraph.entries.push_back(vertex);
  }
  digraph.vertices.resize(digraph.graph.vertex_count());
  for (const EdgeId edge : digraph.graph.edges()) {
    const bool is_whole = edge.index < component.edges.size() && !split.is_split(edge);
    digraph.edges.add(is_whole ? needs_of(problem, component.edges[edge], edge)
                               : Digraph::EdgeNeeds{{}, forward(edge)});
  }
  return digraph;
}

/// Nothing if no drawing is found that meets the wishes.
std::optional<Placement> placement_for(const std::optional<Digraph>& digraph, const Component& component,
                                       Budget budget) {
  const std::optional<Course> course = digraph ? course_of(*digraph) : std::nullopt;
  if (!course) return std::nullopt;
  std::optional<Placement> placement = best_placement(*digraph, *course, budget);
  if (!placement) throw too_dense(component);
  return placement->price.broken == 0 ? placement : std::nullopt;
}

[[noreturn]] void reject_in_direction(const Component& component, const SplitLoops& split,
                                      const std::vector<Wish>& wishes, const Goal& goal) {
  const auto can_hold = [&](const std::vector<Wish>& some) {
    return placement_for(digraph_of(component, split, some, goal), component, {steps_for_wishes / 4}).has_value();
  };
  const int most_tests =
      std::clamp(darts_of_all_directed_tests / component.graph.dart_count(), 2, most_tests_of_wishes);
  Diagnostic error = conflict_error(conflict_among(wishes, can_hold, most_tests),
                                    "with the arrows advancing, as far as the search finds")
                         .errors()
                         .front();
  error.hint = "change or remove a wish, or let an arrow run any way with [advance=false]";
  throw InputError({error});
}

}  // namespace

std::pair<Digraph, Course> course_for(const Problem& problem, const Goal& goal) {
  Component whole = whole_of(problem);
  std::erase_if(whole.wishes, [](const Wish& wish) { return wish.kind != Wish::Kind::line; });
  const SplitLoops split(whole.graph);
  std::optional<Digraph> digraph = digraph_of(whole, split, whole.wishes, goal);
  std::optional<Course> course = digraph ? course_of(*digraph) : std::nullopt;
  if (!course) {
    digraph = digraph_of(whole, split, {}, goal);
    course = course_of(digraph.value());
  }
  return {std::move(*digraph), std::move(course).value()};
}

ComponentDrawing draw_directed(const Component& component, const Goal& goal, const Progress& progress) {
  if (progress) progress("directed");
  const Graph& graph = component.graph;
  const long long fewest_crossings = crossings_lower_bound(graph);
  if (fewest_crossings > limits::crossings) throw too_dense(component);
  ComponentDrawing result{.fewest_segments = forced_segments(graph),
                          .fewest_lines = cover_lower_bound(graph, false),
                          .fewest_crossings = static_cast<int>(fewest_crossings)};
  const SplitLoops split(graph);
  std::vector<Wish> wishes = component.wishes;
  if (component.problem->kind == FigureKind::spq)
    std::ranges::move(expression_wishes(component), std::back_inserter(wishes));
  const std::optional<Digraph> digraph = digraph_of(component, split, wishes, goal);
  if (digraph) {
    for (const std::vector<DartId>& line : digraph->lines)
      std::ranges::transform(line, std::back_inserter(result.straight), edge_of);
  }
  if (std::optional<RootedTree> tree = digraph ? rooted_tree_of(*digraph) : std::nullopt) {
    result.drawing = tree_drawing(*digraph, *tree, forks_for(*component.problem, goal));
    result.to_parent = std::move(tree->to_parent);
    return result;
  }
  Budget budget = Effort(goal.effort, graph.dart_count(), component.share).ordering();
  if (!wishes.empty()) budget.steps = std::max(budget.steps, steps_for_wishes);
  const std::optional<Placement> placement = placement_for(digraph, component, budget);
  if (!placement) reject_in_direction(component, split, wishes, goal);
  if (!goal.may_cross && placement->price.crossings > 0) {
    throw InputError(component.span(VertexId(0)), "no drawing was found where arrows advance and no edges cross",
                     "remove crossings=forbid, or try layout=segments");
  }
  result.drawing = split.joined(routed(split.graph(), *placement).drawing);
  return result;
}

}  // namespace fewlines
