#include "engine/layout/free_layout.hpp"

#include <fmt/core.h>

#include "base/limits.hpp"
#include "engine/embed/crossing_bound.hpp"
#include "engine/embed/embed.hpp"
#include "engine/embed/planarity.hpp"
#include "engine/embed/planarize.hpp"
#include "engine/grid/align.hpp"
#include "engine/grid/compact.hpp"
#include "engine/layout/conflict.hpp"
#include "engine/layout/implied_wishes.hpp"
#include "engine/search/badness.hpp"
#include "engine/shape/realize.hpp"

namespace fewlines {
namespace {

constexpr long long steps_to_meet_wishes = 2'000'000;
constexpr long long steps_to_meet_wishes_per_dart = 40;
/// For one test of some wishes, in the search for those that conflict.
constexpr long long steps_to_test_crossed = 200'000;
constexpr int plane_test_divisor = 16;  ///< of the budget for all wishes
constexpr int most_uncertain_tests = 200;
/// In edges. If a larger graph finds no planarization, its density is the likelier cause than its wishes.
constexpr int largest_with_wishes_blamed = 2000;

/// Whether wishes can hold must not depend on the effort.
Budget budget_for_wishes(const Graph& graph) {
  return {steps_to_meet_wishes + steps_to_meet_wishes_per_dart * graph.dart_count()};
}

InputError not_planar(const Component& component) {
  const std::vector<VertexId> vertices = kuratowski_vertices(component.graph);
  std::string obstruction = "it contains a subdivision of K5 or K3,3";
  if (vertices.size() == 5) obstruction = "it contains a subdivision of K5 on " + component.names(vertices);
  if (vertices.size() == 6) {
    obstruction = fmt::format("it contains a subdivision of K3,3 between {} and {}",
                              component.names({vertices.begin(), vertices.begin() + 3}),
                              component.names({vertices.begin() + 3, vertices.end()}));
  }
  return {component.span(vertices.empty() ? VertexId(0) : vertices[0]), "this graph is not planar: " + obstruction,
          "remove crossings=forbid to draw it with crossings"};
}

std::vector<PlaneGraph> with_crossings(const ShapeProblem& problem, const Core& core, long long steps) {
  Random random(1);
  std::vector<PlaneGraph> starts;
  // Lines that cross may close a cycle that cannot turn. Then the second try lets nothing cross a line.
  Constraints guarded = problem.constraints;
  for (const EdgeId edge : edges_in(guarded.straight)) guarded.uncrossed[edge] = true;
  for (const Constraints* constraints : {&problem.constraints, &std::as_const(guarded)}) {
    for (PlaneGraph& plane : planarize(problem.graph, *constraints, core, steps, random)) {
      if (!starts.empty() && plane.crossing_count() > starts.front().crossing_count()) break;
      Budget budget = budget_for_wishes(problem.graph);
      if (auto start = with_outer_face(problem, std::move(plane), budget)) starts.push_back(std::move(*start));
    }
    if (!starts.empty() || guarded.uncrossed == problem.constraints.uncrossed) break;
  }
  return starts;
}

[[noreturn]] void reject_wishes(const Graph& graph, const std::vector<Wish>& wishes, bool planar, bool certain) {
  const auto can_hold = [&](const std::vector<Wish>& some) {
    const std::optional<Constraints> constraints = constraints_of(graph, some);
    if (!constraints) return false;
    const ShapeProblem problem{graph, *constraints, {}};
    const Core core = core_of(graph, *constraints, false);
    if (!planar) return !with_crossings(problem, core, steps_to_test_crossed).empty();
    Budget budget{budget_for_wishes(graph).steps / plane_test_divisor};
    const Realization result = realize(problem, core, budget);
    return result.plane || !result.certain;
  };
  const int most_tests = affordable_tests(graph, planar && certain ? most_exact_tests : most_uncertain_tests);
  const std::vector<Wish> conflict = conflict_among(wishes, can_hold, most_tests);
  const bool only_lines = are_all_lines(conflict);
  throw conflict_error(conflict, !certain     ? "in any embedding that the search found"
                                 : !planar    ? "at all"
                                 : only_lines ? "in a plane drawing"
                                              : "without a crossing");
}

bool is_planar(const Graph& graph) {
  const Constraints none(graph);
  return crossings_lower_bound(graph) == 0 && embed(graph, none, core_of(graph, none, false));
}

/// Embeddings that meet the wishes, with no crossing if the graph is planar. If there is none it throws InputError,
/// unless bars in place of compact boxes may still help.
std::vector<PlaneGraph> starts_for(const Task& task, const Component& component, const std::vector<Wish>& wishes,
                                   const Goal& goal, Effort effort) {
  const ShapeProblem problem{task.graph, task.wishes, task.objective};
  const long long fewest_crossings = crossings_lower_bound(task.graph);
  Budget budget = budget_for_wishes(task.graph);
  Realization plain = fewest_crossings == 0 ? realize(problem, task.core, budget) : Realization();
  if (plain.plane) return {std::move(*plain.plane)};
  const bool bars_may_help = task.objective.compact_boxes && !edges_in(task.wishes.straight).empty();
  if (!wishes.empty() && is_planar(task.graph)) {
    if (bars_may_help) return {};
    reject_wishes(task.graph, wishes, true, plain.certain);
  }
  if (!goal.may_cross) throw not_planar(component);
  if (fewest_crossings > limits::crossings) throw too_dense(component);
  std::vector<PlaneGraph> starts =
      with_crossings(problem, task.core, std::max(effort.planarizing().steps, wishes.empty() ? 0 : budget.steps));
  if (!starts.empty() || bars_may_help) return starts;
  if (wishes.empty() || task.graph.edge_count() > largest_with_wishes_blamed) throw too_dense(component);
  reject_wishes(task.graph, wishes, false, false);
}

/// A stub needs a wide track, which would swell a box that has many already. It meets the outline at a slant, where an
/// arrowhead would look wrong.
void allow_stubs(const Component& component, const Core& core, Constraints& constraints) {
  const Graph& graph = component.graph;
  constexpr int most_edges_with_stubs = 12;
  const auto has_arrow = [&](DartId dart) {
    const Arrows arrows = component.problem->edges[component.edges[edge_of(dart)]].arrows;
    return arrows.at_source || arrows.at_target;
  };
  for (const VertexId box : graph.vertices()) {
    if (!graph.is_box(box) || graph.degree(box) > most_edges_with_stubs ||
        std::ranges::any_of(graph.darts(box), has_arrow))
      continue;
    for (const DartId dart : graph.darts(box)) {
      const VertexId leaf = graph.target(dart);
      constraints.may_be_stub[dart] = graph.degree(leaf) == 1 && !core.has[edge_of(dart)] && leaf != core.root &&
                                      component.problem->vertices[component.vertices[leaf]].is_small;
    }
  }
}

std::vector<DartId> arrows_of(const Component& component) {
  std::vector<DartId> darts;
  for (const EdgeId edge : component.graph.edges()) {
    const Problem::EdgeFacts& facts = component.problem->edges[component.edges[edge]];
    if (facts.arrows.is_one_way() && !facts.is_loop() && facts.advance != Advance::free)
      darts.push_back(facts.arrows.at_target ? forward(edge) : backward(edge));
  }
  return darts;
}

}  // namespace

ComponentDrawing draw_freely(const Component& component, Layout layout, const Goal& goal, const Progress& progress) {
  const Graph& graph = component.graph;
  std::vector<Wish> wishes = component.wishes;
  std::ranges::move(expression_wishes(component), std::back_inserter(wishes));
  std::optional<Constraints> constraints = constraints_of(graph, wishes);
  if (!constraints) reject_wishes(graph, wishes, is_planar(graph), true);

  if (progress) progress("embed");
  const bool minimises_cover = layout == Layout::cover;
  const Core core = core_of(graph, *constraints, minimises_cover);
  allow_stubs(component, core, *constraints);
  const Objective objective{layout == Layout::bends, layout == Layout::bends ? one_turn : goal.corner_cost,
                            goal.boxes == BoxStyle::compact && graph.largest_degree() > point_degree};
  const Task task{graph,
                  *constraints,
                  component.sketch,
                  objective,
                  minimises_cover,
                  core,
                  forest_of(graph, core),
                  goal.room,
                  wishes.empty() && !minimises_cover,
                  arrows_of(component)};
  const Effort effort(goal.effort, graph.dart_count(), component.share);
  const std::vector<PlaneGraph> starts = starts_for(task, component, wishes, goal, effort);
  if (starts.empty()) return {.needs_bars = true};
  const int crossings = starts.front().crossing_count();
  Effort searching = effort.with_darts(4 * crossings);
  if (objective.compact_boxes) searching = searching.with_compact_boxes(graph.largest_degree());
  if (goal.room) searching = searching.with_room();
  SearchResult found = search(task, starts, searching, progress);

  if (goal.align) found.drawing = aligned_drawing(graph, found.shape);
  ComponentDrawing result{oriented(task, {std::move(found.drawing), offsets_of(graph, found.shape)}), found.straight};
  // The bounds hold for boxes of any size, and the turns that compact ones need say nothing of those.
  const int turns = objective.compact_boxes ? 0 : found.fewest_turns;
  result.fewest_segments = forced_segments(graph) + (objective.bends_first ? 0 : turns);
  result.fewest_bends = objective.bends_first ? turns : 0;
  result.fewest_lines = found.fewest_lines.value_or(cover_lower_bound(graph, false));
  result.fewest_crossings = crossings == 0 ? 0 : std::max(1, static_cast<int>(crossings_lower_bound(graph)));
  return result;
}

}  // namespace fewlines
