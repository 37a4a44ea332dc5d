#include "engine/propose/free_layout.hpp"

#include <fmt/core.h>

#include "base/limits.hpp"
#include "engine/analyse/conflict.hpp"
#include "engine/analyse/implied_wishes.hpp"
#include "engine/cover/cover.hpp"
#include "engine/embed/crossing_bound.hpp"
#include "engine/embed/embed.hpp"
#include "engine/embed/planarity.hpp"
#include "engine/embed/planarize.hpp"
#include "engine/grid/align.hpp"
#include "engine/grid/compact.hpp"
#include "engine/route/intersections.hpp"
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

InputError not_planar(const Subproblem& part) {
  const std::vector<VertexId> vertices = kuratowski_vertices(part.graph);
  std::string obstruction = "it contains a subdivision of K5 or K3,3";
  if (vertices.size() == 5) obstruction = "it contains a subdivision of K5 on " + part.names(vertices);
  if (vertices.size() == 6) {
    obstruction = fmt::format("it contains a subdivision of K3,3 between {} and {}",
                              part.names({vertices.begin(), vertices.begin() + 3}),
                              part.names({vertices.begin() + 3, vertices.end()}));
  }
  return {part.span(vertices.empty() ? VertexId(0) : vertices[0]), "this graph is not planar: " + obstruction,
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

Refusal needs_bars(const std::vector<Wish>& wishes) {
  return {Refusal::Cause::compact_boxes,
          {std::ranges::find(wishes, Wish::Kind::line, &Wish::kind)->span,
           "compact vertices cannot keep all lines straight"}};
}

/// Embeddings that meet the wishes, with no crossing if the graph is planar. Throws InputError if there is none.
std::vector<PlaneGraph> starts_for(const Task& task, const Subproblem& part, const std::vector<Wish>& wishes,
                                   const Goal& goal, Effort effort) {
  const ShapeProblem problem{task.graph, task.wishes, task.objective};
  const long long fewest_crossings = crossings_lower_bound(task.graph);
  Budget budget = budget_for_wishes(task.graph);
  Realization plain = fewest_crossings == 0 ? realize(problem, task.core, budget) : Realization();
  if (plain.plane) return {std::move(*plain.plane)};
  const bool bars_may_help = task.objective.compact_boxes && !edges_in(task.wishes.straight).empty();
  if (!wishes.empty() && is_planar(task.graph)) {
    if (bars_may_help) throw needs_bars(wishes);
    reject_wishes(task.graph, wishes, true, plain.certain);
  }
  if (!goal.may_cross) throw not_planar(part);
  if (fewest_crossings > limits::crossings) throw too_dense(part.span());
  std::vector<PlaneGraph> starts =
      with_crossings(problem, task.core, std::max(effort.planarizing().steps, wishes.empty() ? 0 : budget.steps));
  if (!starts.empty()) return starts;
  if (bars_may_help) throw needs_bars(wishes);
  if (wishes.empty() || task.graph.edge_count() > largest_with_wishes_blamed) throw too_dense(part.span());
  reject_wishes(task.graph, wishes, false, false);
}

/// A stub needs a wide track, which would swell a box that has many already. It meets the outline at a slant, where an
/// arrowhead would look wrong.
void allow_stubs(const Subproblem& part, const Core& core, Constraints& constraints) {
  const Graph& graph = part.graph;
  constexpr int most_edges_with_stubs = 12;
  const auto has_arrow = [&](DartId dart) {
    const Arrows arrows = part.problem.edges[edge_of(dart)].arrows;
    return arrows.at_source || arrows.at_target;
  };
  for (const VertexId box : graph.vertices()) {
    if (!graph.is_box(box) || part.problem.vertices[box].is_junction || graph.degree(box) > most_edges_with_stubs ||
        std::ranges::any_of(graph.darts(box), has_arrow))
      continue;
    for (const DartId dart : graph.darts(box)) {
      const VertexId leaf = graph.target(dart);
      constraints.may_be_stub[dart] = graph.degree(leaf) == 1 && !core.has[edge_of(dart)] && leaf != core.root &&
                                      part.problem.vertices[leaf].is_small;
    }
  }
}

Sketch sketch_of(const Problem& problem) {
  Sketch sketch;
  for (const VertexId vertex : problem.vertices.ids()) {
    if (!problem.vertices[vertex].at) continue;
    sketch.resize(problem.vertices.size());
    sketch[vertex] = problem.vertices[vertex].at;
  }
  return sketch;
}

Proposal searched(const Subproblem& part, Layout layout, const Goal& goal, const Progress& progress) {
  const Graph& graph = part.graph;
  std::vector<Wish> wishes = part.problem.wishes;
  std::ranges::move(expression_wishes(part), std::back_inserter(wishes));
  std::optional<Constraints> constraints = constraints_of(graph, wishes);
  if (!constraints) reject_wishes(graph, wishes, is_planar(graph), true);

  if (progress) progress("embed");
  const bool minimises_cover = layout == Layout::cover;
  const Core core = core_of(graph, *constraints, minimises_cover);
  allow_stubs(part, core, *constraints);
  const Objective objective{layout == Layout::bends, layout == Layout::bends ? one_turn : goal.corner_cost,
                            goal.boxes == BoxStyle::compact && graph.largest_degree() > point_degree};
  const Sketch sketch = sketch_of(part.problem);
  const Task task{graph,
                  *constraints,
                  sketch,
                  objective,
                  minimises_cover,
                  core,
                  forest_of(graph, core),
                  goal.room,
                  wishes.empty() && !minimises_cover,
                  arrows_of(part)};
  const Effort effort(goal.effort, graph.dart_count(), part.problem.share);
  const std::vector<PlaneGraph> starts = starts_for(task, part, wishes, goal, effort);

  const int crossings = starts.front().crossing_count();
  Effort searching = effort.with_darts(4 * crossings);
  if (objective.compact_boxes) searching = searching.with_compact_boxes(graph.largest_degree());
  if (goal.room) searching = searching.with_room();
  SearchResult found = search(task, starts, searching, progress);

  if (goal.align) found.drawing = aligned_drawing(graph, found.shape);
  Proposal result = plain_proposal(part.problem, graph,
                                   oriented(graph, sketch, task.arrows, !constraints->oriented, has_wide_hub(part),
                                            {std::move(found.drawing), offsets_of(graph, found.shape)}));
  result.straight = std::move(found.straight);
  // The bounds hold for boxes of any size, and the turns that compact ones need say nothing of those.
  (objective.bends_first ? result.fewest.bends : result.fewest.segments) +=
      objective.compact_boxes ? 0 : found.fewest_turns;
  result.fewest.lines = found.fewest_lines.value_or(result.fewest.lines);
  result.fewest.crossings = crossings == 0 ? 0 : std::max(1, result.fewest.crossings);
  return result;
}

}  // namespace

Proposal draw_freely(const Subproblem& part, const Goal& goal, const Progress& progress) {
  const Graph& graph = part.graph;
  Proposal drawn = searched(part, goal.layout.value(), goal, progress);
  if (goal.layout != Layout::cover || (goal.effort == 0 && graph.largest_degree() <= point_degree)) return drawn;

  // The drawing with fewest segments may have a cover as small, or with boxes, which planned lines pass only once, a
  // smaller one.
  Proposal plain = searched(part, Layout::segments, goal, progress);
  const auto rank = [&](const Proposal& proposal) {
    const Drawing drawing = spread_out(proposal.drawing);
    return std::tuple(crossings_in(drawing).size(), cover_size(graph, drawing, proposal.straight),
                      segments_of(graph, drawing).count, bend_count(drawing));
  };
  plain.fewest.lines = drawn.fewest.lines;
  return std::move(rank(plain) < rank(drawn) ? plain : drawn);
}

}  // namespace fewlines
