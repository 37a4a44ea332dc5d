#include "engine/propose/upward_layout.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/analyse/conflict.hpp"
#include "engine/grid/align.hpp"
#include "engine/grid/compact.hpp"

namespace fewlines {
namespace {

constexpr std::string_view other_layouts = "layout=segments and layout=cover draw any graph";

InputError not_upward(Span span, const std::string& why) { return {span, why, std::string(other_layouts)}; }

/// The one vertex that no arrow enters (or, with `leaves`, that none leaves), if all edges are arrows.
VertexId end_of_arrows(const Subproblem& part, bool leaves) {
  IdVector<VertexId, bool> passed(part.graph.vertex_count());
  for (const EdgeId edge : part.graph.edges()) {
    const Arrows arrows = part.problem.edges[edge].arrows;
    if (!arrows.is_one_way()) return {};
    passed[arrows.at_target == leaves ? part.graph.origin(forward(edge)) : part.graph.target(forward(edge))] = true;
  }
  if (std::count(passed.begin(), passed.end(), false) != 1) return {};
  return VertexId(static_cast<int>(std::find(passed.begin(), passed.end(), false) - passed.begin()));
}

/// A leaf as the root saves a line.
VertexId root_of(const Subproblem& part) {
  VertexId root = part.source() ? part.source() : end_of_arrows(part, false);
  for (const VertexId vertex : part.graph.vertices()) {
    if (!root && part.graph.degree(vertex) <= 1) root = vertex;
  }
  return root;
}

std::optional<InputError> too_many_children(const Subproblem& part, VertexId root) {
  for (const VertexId vertex : part.graph.vertices()) {
    const int children = part.graph.degree(vertex) - (vertex == root ? 0 : 1);
    if (children > 3)
      return not_upward(part.span(vertex), fmt::format("{} has {} children, but an upward drawing has room for 3",
                                                       part.names({vertex}), children));
  }
  return std::nullopt;
}

std::optional<InputError> too_high_a_degree(const Subproblem& part) {
  for (const VertexId vertex : part.graph.vertices()) {
    if (part.graph.degree(vertex) <= 3) continue;
    return not_upward(part.span(vertex),
                      fmt::format("{} has degree {}, but an upward drawing of a graph with cycles allows 3",
                                  part.names({vertex}), part.graph.degree(vertex)));
  }
  return std::nullopt;
}

std::string why_not_series_parallel(const Subproblem& part, const Irreducible& rest) {
  std::vector<VertexId> dead_ends;
  for (const VertexId vertex : rest.vertices) {
    if (part.graph.degree(vertex) == 1 && vertex != part.source() && vertex != part.sink()) dead_ends.push_back(vertex);
  }
  if (size_of(dead_ends) > (part.sink() ? 0 : 2))
    return fmt::format("only the two terminals may be dead ends, but so are {}", part.names(dead_ends));
  if (part.sink() && std::holds_alternative<SpqTree>(decompose(part.graph)))
    return "it is so only between other terminals; leave the statement out to have them found";
  return fmt::format("after all series and parallel steps, {} are still tangled", part.names(rest.vertices));
}

}  // namespace

Outcome<SpqTree> series_parallel_tree(const Subproblem& part) {
  const Problem& problem = part.problem;
  if (problem.sink && bool(part.source()) != bool(part.sink()))
    return not_upward(problem.sink->span, "no path joins the two terminals");
  for (const EdgeId edge : problem.edges.ids()) {
    if (problem.edges[edge].is_loop())
      return not_upward(problem.edges[edge].span, "a graph with a loop is not series-parallel");
  }
  auto result = decompose(part.graph, part.source() ? part.source() : end_of_arrows(part, false),
                          part.source() ? part.sink() : end_of_arrows(part, true));
  if (!part.source() && !std::holds_alternative<SpqTree>(result)) result = decompose(part.graph);
  if (const auto* rest = std::get_if<Irreducible>(&result)) {
    return not_upward(part.source() ? problem.source->span : part.span(rest->vertices.front()),
                      "this graph is not series-parallel: " + why_not_series_parallel(part, *rest));
  }
  return std::get<SpqTree>(std::move(result));
}

Outcome<UpwardShape> upward_shape(const Subproblem& part, bool right_to_left) {
  const Graph& graph = part.graph;
  const bool has_terminals = part.sink() || (part.source() && part.problem.sink);
  const bool is_tree = graph.edge_count() < graph.vertex_count() && !has_terminals;
  const VertexId root = is_tree ? root_of(part) : VertexId();
  const Outcome<SpqTree> tree = is_tree ? SpqTree() : series_parallel_tree(part);
  if (const auto* error = std::get_if<InputError>(&tree)) return *error;
  if (const auto error = is_tree ? too_many_children(part, root) : too_high_a_degree(part)) return *error;

  const auto construct = [&](const std::vector<Wish>& wishes) -> std::optional<UpwardShape> {
    const std::optional<Constraints> constraints = constraints_of(graph, wishes);
    if (!constraints) return std::nullopt;
    return is_tree ? upward_tree(graph, *constraints, root, right_to_left)
                   : upward_series_parallel(graph, *constraints, std::get<SpqTree>(tree), right_to_left);
  };
  std::optional<UpwardShape> upward = construct(part.problem.wishes);
  if (!upward) {
    const auto can_hold = [&](const std::vector<Wish>& some) { return construct(some).has_value(); };
    return conflict_error(conflict_among(part.problem.wishes, can_hold, affordable_tests(graph, most_exact_tests)),
                          "by layout=upward");
  }
  // Other terminals or another root might do with fewer, unless the author chose these or the root is a leaf.
  const bool settled = is_tree ? part.source() || graph.degree(root) <= 1 : bool(part.sink());
  if (!settled) upward->fewest_vertical_lines = 1;
  return std::move(*upward);
}

Warnings arrows_against_flow(const Problem& problem, const Drawing& drawing, Heading flow) {
  const auto is_arrow = [](const Problem::EdgeFacts& edge) { return edge.arrows.is_one_way(); };
  if (problem.source || !std::ranges::all_of(problem.edges, is_arrow)) return {};
  for (const EdgeId id : problem.edges.ids()) {
    const int rise = depth_along(flow, drawing.edges[id].front() - drawing.edges[id].back());
    if (problem.edges[id].arrows.at_target ? rise <= 0 : rise >= 0) continue;
    return {{problem.edges[id].span,
             "this arrow points towards the source, since the arrows form neither a rooted tree nor a series-parallel "
             "graph",
             "name the ends with root: or terminals:, or use layout=segments"}};
  }
  return {};
}

Proposal draw_upward(const Subproblem& part, const Goal& goal, const Progress& progress) {
  if (progress) progress("upward");
  const Graph& graph = part.graph;
  const UpwardShape upward = value_or_throw(upward_shape(part, goal.runs_right_to_left()));
  Proposal result = plain_proposal(
      part.problem, graph,
      {goal.align ? aligned_drawing(graph, upward.shape) : most_compact(lattice_of(graph, upward.shape))});
  result.straight.clear();
  result.fewest.vertical_lines = upward.fewest_vertical_lines;
  return result;
}

}  // namespace fewlines
