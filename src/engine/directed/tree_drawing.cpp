#include "engine/directed/tree_drawing.hpp"

#include <algorithm>

#include "engine/directed/routes.hpp"
#include "engine/directed/tidy_tree.hpp"

namespace fewlines {
namespace {

/// The first vertex that no arrow enters or, for the last one, leaves.
VertexId end_vertex(const Digraph& digraph, bool last) {
  for (const VertexId vertex : digraph.graph.vertices()) {
    const auto passes = [&](DartId dart) {
      return digraph.edges[edge_of(dart)].arrow == (last ? dart : reversed(dart));
    };
    if (std::ranges::none_of(digraph.graph.darts(vertex), passes)) return vertex;
  }
  return {};
}

std::optional<RootedTree> rooted_at(const Digraph& digraph, VertexId root, bool root_is_last) {
  RootedTree tree{root, IdVector<VertexId, DartId>(digraph.graph.vertex_count()), root_is_last};
  for (std::vector pending{root}; !pending.empty();) {
    const VertexId vertex = pending.back();
    pending.pop_back();
    for (const DartId dart : digraph.graph.darts(vertex)) {
      if (dart == tree.to_parent[vertex]) continue;
      const Digraph::EdgeNeeds& edge = digraph.edges[edge_of(dart)];
      if (edge.likes_level || (root_is_last ? edge.arrow != reversed(dart) : edge.arrow == reversed(dart)))
        return std::nullopt;
      tree.to_parent[pending.emplace_back(digraph.graph.target(dart))] = reversed(dart);
    }
  }
  return tree;
}

/// For each parent, the child that a line leads to. Nothing if that is more than one.
std::optional<IdVector<VertexId, VertexId>> children_on_lines(const Digraph& digraph, const RootedTree& tree) {
  IdVector<VertexId, VertexId> children(digraph.graph.vertex_count());
  for (const std::vector<DartId>& line : digraph.lines) {
    for (const DartId dart : line) {
      const DartId up = tree.to_parent[digraph.graph.origin(dart)] == dart ? dart : reversed(dart);
      VertexId& child = children[digraph.graph.target(up)];
      if (child && child != digraph.graph.origin(up)) return std::nullopt;
      child = digraph.graph.origin(up);
    }
  }
  return children;
}

/// It starts with a step, and then comes to a decision. A decision tree starts with one.
bool is_flowchart(const Digraph& digraph, VertexId root) {
  return !digraph.vertices[root].is_decision && digraph.graph.degree(root) == 1 &&
         std::any_of(digraph.vertices.begin(), digraph.vertices.end(),
                     [](const Digraph::VertexNeeds& vertex) { return vertex.is_decision; });
}

/// Edges without an arrow are then asides to the path that the arrows take.
bool has_asides(const Digraph& digraph) {
  const auto arrows = std::count_if(digraph.edges.begin(), digraph.edges.end(),
                                    [](const Digraph::EdgeNeeds& edge) { return bool(edge.arrow); });
  return arrows > 0 && arrows < digraph.edges.size();
}

TidyTree tidy_tree_of(const Digraph& digraph, const RootedTree& tree, Forks forks) {
  const Graph& graph = digraph.graph;
  TidyTree tidy{{}, {{tree.root}}, forks == Forks::apart ? std::optional(1.0) : std::nullopt, true};
  const IdVector<VertexId, VertexId> on_line = children_on_lines(digraph, tree).value();
  for (const VertexId vertex : graph.vertices()) {
    TidyTree::Node node{.left = 1, .right = 1, .aside = 1, .places = digraph.vertices[vertex].places};
    for (const DartId dart : graph.darts(vertex)) {
      if (dart != tree.to_parent[vertex]) node.children.push_back(graph.target(dart));
    }
    node.is_pinned = vertex != tree.root && on_line[graph.target(tree.to_parent[vertex])] == vertex;
    tidy.nodes.add(std::move(node));
  }
  return tidy;
}

Drawing with_joined_forks(const Graph& graph, const IdVector<VertexId, Point>& at) {
  Drawing drawing;
  for (const Point point : at) drawing.vertices.add({{point.x, 2 * point.y}, {point.x, 2 * point.y}});
  for (const EdgeId edge : graph.edges()) {
    const Point from = drawing.vertices[graph.origin(forward(edge))].low;
    const Point to = drawing.vertices[graph.target(forward(edge))].low;
    const int between = (from.y + to.y) / 2;
    drawing.edges.add(from.x == to.x ? std::vector{from, to}
                                     : std::vector<Point>{from, {from.x, between}, {to.x, between}, to});
  }
  return drawing;
}

TrackedDrawing with_forks_apart(const Graph& graph, const RootedTree& tree, const IdVector<VertexId, Point>& at) {
  Placement placement{at, IdVector<EdgeId, int>(graph.edge_count()),
                      IdVector<DartId, Port>(graph.dart_count(), Port::middle)};
  for (const DartId up : tree.to_parent) {
    if (!up) continue;
    const int x = placement.edges[edge_of(up)] = at[graph.origin(up)].x;
    const int parent_x = at[graph.target(up)].x;
    if (x != parent_x) placement.port[reversed(up)] = x < parent_x ? Port::left : Port::right;
  }
  return routed(graph, placement).drawing;
}

}  // namespace

std::optional<RootedTree> rooted_tree_of(const Digraph& digraph) {
  const auto has_loop = [](const Digraph::VertexNeeds& vertex) { return vertex.has_loop; };
  if (digraph.graph.edge_count() >= digraph.graph.vertex_count() || digraph.constraints.oriented ||
      digraph.entries.size() > 1 || std::any_of(digraph.vertices.begin(), digraph.vertices.end(), has_loop)) {
    return std::nullopt;
  }
  std::optional<RootedTree> tree =
      rooted_at(digraph, digraph.entries.empty() ? end_vertex(digraph, false) : digraph.entries.front(), false);
  if (!tree && digraph.entries.empty()) tree = rooted_at(digraph, end_vertex(digraph, true), true);
  if (!tree || !children_on_lines(digraph, *tree)) return std::nullopt;
  return digraph.is_written_as_tree || !(is_flowchart(digraph, tree->root) || has_asides(digraph)) ? tree
                                                                                                   : std::nullopt;
}

TrackedDrawing tree_drawing(const Digraph& digraph, const RootedTree& tree, Forks forks) {
  const TidyTree tidy = tidy_tree_of(digraph, tree, forks);
  const IdVector<VertexId, double> x = tidy_positions(tidy);
  IdVector<VertexId, Point> at(x.size());
  for (const VertexId vertex : in_level_order(tidy)) {
    at[vertex].x = static_cast<int>(digraph.right_to_left ? -x[vertex] : x[vertex]);
    for (const VertexId child : tidy.nodes[vertex].children) at[child].y = at[vertex].y + (tree.root_is_last ? 1 : -1);
  }
  if (forks == Forks::joined) return {with_joined_forks(digraph.graph, at)};
  return with_forks_apart(digraph.graph, tree, at);
}

}  // namespace fewlines
