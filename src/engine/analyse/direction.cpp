#include "engine/analyse/direction.hpp"

#include <algorithm>

#include "base/disjoint_sets.hpp"

namespace fewlines {

namespace {

/// Side inputs and outputs all take one side: the one that is read first, if most are inputs.
void put_asides_on_one_side(Digraph& digraph) {
  const Graph& graph = digraph.graph;
  const auto is_output = [&](const Digraph::EdgeNeeds& edge) { return graph.degree(graph.target(edge.written)) == 1; };
  int surplus = 0;
  for (Digraph::EdgeNeeds& edge : digraph.edges) {
    edge.is_aside = edge.likes_level && is_output(edge) != (graph.degree(graph.origin(edge.written)) == 1);
    if (edge.is_aside) surplus += is_output(edge) ? 1 : -1;
  }
  for (Digraph::EdgeNeeds& edge : digraph.edges) {
    if (edge.is_aside && is_output(edge) != (surplus >= 0)) edge.written = reversed(edge.written);
  }
}

}  // namespace

Digraph::EdgeNeeds edge_needs_of(const Problem& problem, EdgeId edge) {
  const Problem::EdgeFacts& facts = problem.edges[edge];
  const bool is_arrow = facts.arrows.is_one_way();
  const bool as_written = facts.advance == Advance::as_written || (!is_arrow && edge.index < problem.expression_edges);
  const DartId written = is_arrow && facts.arrows.at_source && !as_written ? backward(edge) : forward(edge);
  // As in dot, an arrow gives way to a vertex that is to come first or last.
  const auto level_at = [&](DartId dart) {
    return problem.vertices[is_forward(dart) ? facts.source : facts.target].wishes.level;
  };
  const bool is_free = facts.advance == Advance::free || level_at(written) == LevelWishes::Level::last ||
                       level_at(reversed(written)) == LevelWishes::Level::first;
  return {(is_arrow || as_written) && !is_free ? written : DartId(),
          written,
          is_free,
          problem.kind == FigureKind::tree && edge.index < problem.expression_edges,
          facts.returns,
          facts.is_hidden,
          facts.is_trunk,
          facts.is_continued};
}

std::optional<Digraph> digraph_of(const Subproblem& part, const SplitLoops& split, const std::vector<Wish>& wishes,
                                  const Goal& goal) {
  const Problem& problem = part.problem;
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

  Digraph digraph{.graph = split.graph(),
                  .lines = std::move(lines),
                  .constraints = std::move(*constraints),
                  .right_to_left = goal.runs_right_to_left(),
                  .is_written_as_tree = problem.kind == FigureKind::tree,
                  .may_cross = goal.may_cross};
  if (part.source()) digraph.entries.push_back(part.source());
  for (const VertexId vertex : part.graph.vertices()) {
    const Problem::VertexFacts& facts = problem.vertices[vertex];
    digraph.vertices.add(
        {facts.is_initial, facts.is_decision, facts.has_loop_aside, facts.is_bus, facts.outline, facts.wishes});
    if (facts.is_initial && vertex != part.source()) digraph.entries.push_back(vertex);
  }
  digraph.vertices.resize(digraph.graph.vertex_count());
  for (const EdgeId edge : digraph.graph.edges()) {
    const bool is_whole = edge.index < problem.edges.size() && !split.is_split(edge);
    const bool has_flow = is_whole && (goal.layout == Layout::directed || problem.edges[edge].flow);
    digraph.edges.add(has_flow ? edge_needs_of(problem, edge) : Digraph::EdgeNeeds{{}, forward(edge)});
  }
  put_asides_on_one_side(digraph);
  for (const Placing& placing : problem.placings) {
    if (placing.kind != Placing::Kind::field || split.is_split(edge_of(placing.dart))) continue;
    const Heading flow = problem.edges[edge_of(placing.dart)].flow.value_or(goal.downstream());
    digraph.field_order.resize(digraph.graph.dart_count());
    digraph.field_order[placing.dart] = depth_along(reading_across(flow), placing.field.middle);
  }
  return digraph;
}

std::pair<Digraph, Course> course_for(const Subproblem& loopless, const Goal& goal) {
  std::vector<Wish> lines = loopless.problem.wishes;
  std::erase_if(lines, [](const Wish& wish) { return wish.kind != Wish::Kind::line; });
  const SplitLoops split(loopless.graph);
  std::optional<Digraph> digraph = digraph_of(loopless, split, lines, goal);
  std::optional<Course> course = digraph ? course_of(*digraph) : std::nullopt;
  if (!course) {
    digraph = digraph_of(loopless, split, {}, goal);
    course = course_of(digraph.value());
  }
  return {std::move(*digraph), std::move(course).value()};
}

Problem with_level_edges_free(Problem problem, Heading flow) {
  DisjointSets levels(problem.vertices.size());
  for (const Placing& placing : problem.placings) {
    if (!placing.lies_across(flow)) continue;
    for (const VertexId vertex : placing.vertices) levels.unite(placing.vertices.front().index, vertex.index);
  }
  for (Problem::EdgeFacts& edge : problem.edges) {
    if (!edge.is_loop() && is_horizontal(edge.flow.value_or(flow)) == is_horizontal(flow) &&
        levels.find(edge.source.index) == levels.find(edge.target.index))
      edge.advance = Advance::free;
  }
  return problem;
}

}  // namespace fewlines
