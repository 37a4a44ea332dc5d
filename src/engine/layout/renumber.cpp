#include "engine/layout/renumber.hpp"

#include "engine/embed/depth_first.hpp"

namespace fewlines {
namespace {

/// In edges. Anything smaller fits in the cache.
constexpr int smallest_renumbered = 5'000;

}  // namespace

void renumber_if_large(Component& component) {
  // The order of the edges of an expression is its embedding.
  if (component.graph.edge_count() < smallest_renumbered || component.problem->kind != FigureKind::graph) return;
  const Component old = std::exchange(component, {.problem = component.problem, .share = component.share});
  const Graph& graph = old.graph;
  IdVector<VertexId, VertexId> new_vertex(graph.vertex_count());
  IdVector<EdgeId, EdgeId> new_edge(graph.edge_count());
  EdgeList edges;
  for (const VertexId vertex : in_depth_first_order(graph)) {
    new_vertex[vertex] = component.vertices.add(old.vertices[vertex]);
    if (!old.sketch.empty()) component.sketch.add(old.sketch[vertex]);
    for (const DartId dart : graph.darts(vertex)) {
      const EdgeId edge = edge_of(dart);
      if (new_edge[edge] || !new_vertex[graph.target(dart)]) continue;
      new_edge[edge] = component.edges.add(old.edges[edge]);
      edges.emplace_back(new_vertex[graph.origin(forward(edge))], new_vertex[graph.target(forward(edge))]);
    }
  }
  component.graph = Graph(graph.vertex_count(), edges);
  component.wishes = old.wishes;
  for (Wish& wish : component.wishes) {
    for (DartId& dart : wish.darts) dart = same_end(dart, new_edge[edge_of(dart)]);
  }
  if (old.source) component.source = new_vertex[old.source];
  if (old.sink) component.sink = new_vertex[old.sink];
}

}  // namespace fewlines
