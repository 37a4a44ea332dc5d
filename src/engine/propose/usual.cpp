#include "engine/propose/usual.hpp"

#include <optional>
#include <vector>

#include "engine/propose/directed_layout.hpp"
#include "engine/propose/free_layout.hpp"
#include "engine/propose/levelled.hpp"
#include "engine/propose/mirrored.hpp"
#include "engine/propose/tree_drawing.hpp"
#include "engine/propose/upward_layout.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/loops.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

Proposal by_own_method(const Subproblem& part, const Goal& goal, const Progress& progress) {
  if (!has_source(goal)) return mirrored_if_no_worse(part, goal, draw_freely(part, goal, progress));
  if (const Graph& graph = part.graph; goal.flow() && graph.edge_count() < graph.vertex_count()) {
    const Trees trees = trees_in(part.problem, graph, goal);
    const auto has_loop = [](const Problem::VertexFacts& vertex) { return vertex.has_loop_aside; };
    if (std::ranges::count(trees.to_parent, DartId()) == 1 && !trees.order.empty() &&
        std::ranges::none_of(part.problem.vertices, has_loop)) {
      const auto may_join = [&](const Drawing& cells, DartId one, DartId other) {
        return trees.forks == Forks::joined && are_forking(graph, cells, one, other);
      };
      TrackedDrawing tidy = fanned_out(graph, tidy_drawing(part.problem, graph, trees), may_join);
      if (meets(graph, part.problem.wishes, tidy)) return plain_proposal(part.problem, graph, std::move(tidy));
    }
  }
  Proposal proposal = (goal.layout == Layout::upward ? draw_upward : draw_directed)(part, goal, progress);
  proposal.drawing = placed(std::move(proposal.drawing), false, -static_cast<int>(goal.source));
  return goal.flow() ? levelled_if_better(part, goal, std::move(proposal)) : proposal;
}

}  // namespace

Proposal usual_drawing(const Subproblem& connected, const Goal& goal, const Progress& progress) {
  const bool is_compact = goal.flow() || (goal.boxes == BoxStyle::compact && goal.layout != Layout::upward);
  const std::optional<Subproblem> loopless =
      is_compact ? without_box_loops(connected, goal.flow().has_value()) : std::nullopt;
  if (!loopless) return by_own_method(connected, goal, progress);

  // Loops come last, so that they bend no other edge. With them a vertex is a box, and the bounds for a point fail.
  Proposal rest = by_own_method(*loopless, goal, progress);
  Proposal whole =
      plain_proposal(connected.problem, connected.graph,
                     with_loops(connected.problem, *loopless, placed(std::move(rest.drawing), false, 0), goal.flow()));
  whole.fewest.crossings = rest.fewest.crossings;
  whole.straight.clear();
  for (const EdgeId edge : rest.straight) whole.straight.push_back(loopless->edges[edge]);
  return whole;
}

Proposal usual_drawing(Problem problem, const Goal& goal, const Progress& progress) {
  std::erase_if(problem.placings, [](const Placing& placing) { return !placing.dart; });
  const std::vector<Subproblem> parts = components_of(problem, !has_source(goal));
  std::vector<Proposal> drawings;
  drawings.reserve(parts.size());
  for (const Subproblem& part : parts) drawings.push_back(usual_drawing(part, goal, progress));
  return assembled(problem, parts, std::move(drawings), goal);
}

}  // namespace fewlines
