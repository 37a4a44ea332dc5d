#include "engine/propose/levelled.hpp"

#include <algorithm>
#include <map>

#include "engine/analyse/direction.hpp"
#include "engine/analyse/rules_builder.hpp"
#include "engine/directed/levels.hpp"
#include "engine/route/completion.hpp"

namespace fewlines {
namespace {

/// The router takes long on more.
constexpr int most_levelled_edges = 300;

/// How many vertices are of a kind that stands on several levels. None unless likeness is the rule in the figure.
int parted_peers(const Likeness& kinds, const Drawing& cells, Heading flow) {
  std::map<KindId, std::map<int, int>> levels;
  for (const VertexId vertex : kinds.ids()) ++levels[kinds[vertex]][depth_along(flow, cells.vertices[vertex].low)];
  int parted = 0;
  for (const auto& [kind, counts] : levels) {
    for (const auto& [level, count] : counts) parted += counts.size() > 1 ? count : 0;
  }
  return 3 * size_of(levels) <= 2 * kinds.size() ? parted : 0;
}

}  // namespace

Proposal levelled_if_better(const Subproblem& part, const Goal& goal, Proposal best) {
  const auto has_wishes = [](const Problem::VertexFacts& vertex) {
    return vertex.keeps_order(true) || vertex.keeps_order(false) || vertex.wishes.level != LevelWishes::Level::any;
  };
  if (part.graph.edge_count() > most_levelled_edges || part.graph.edge_count() < part.graph.vertex_count() ||
      !goal.may_cross || !part.problem.wishes.empty() || part.problem.has(Placing::Kind::field) ||
      part.problem.expression_edges > 0 || std::ranges::any_of(part.problem.vertices, has_wishes))
    return best;
  const Heading flow = goal.downstream();
  const auto [digraph, course] = course_for(part, goal);
  const auto flaws = [&, &kinds = course.kinds](const TrackedDrawing& drawing) {
    return size_of(crossings_in(spread_out(drawing))) +
           taste::crossings_for_a_level * parted_peers(kinds, drawing.cells, flow);
  };
  if (!std::ranges::all_of(course.edges, [](const Course::Edge& edge) { return bool(edge.down); }) ||
      parted_peers(course.kinds, best.drawing.cells, flow) == 0)
    return best;
  const Levels levels = levels_for(digraph, course);
  if (levels.crossings >= flaws(best.drawing)) return best;

  Drawing cells{{}, IdVector<EdgeId, std::vector<Point>>(part.graph.edge_count())};
  for (const Point place : levels.places) cells.vertices.add({place, place});
  Problem unplaced = part.problem;
  unplaced.placings.clear();
  const RouteNeeds needs = RulesBuilder(unplaced, goal).rules_for(unplaced).value().needs;
  std::optional<TrackedDrawing> drawing =
      completed(needs, placed(std::move(cells), false, -static_cast<int>(goal.source)), {},
                Effort(goal.effort, part.graph.dart_count(), part.problem.share).routing());
  if (drawing && flaws(*drawing) < flaws(best.drawing)) best.drawing = std::move(*drawing);
  return best;
}

}  // namespace fewlines
