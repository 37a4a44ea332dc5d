#include "engine/analyse/split_loops.hpp"

namespace fewlines {

SplitLoops::SplitLoops(const Graph& graph) : vertex_count_(graph.vertex_count()), second_half_(graph.edge_count()) {
  EdgeList edges;
  for (const EdgeId edge : graph.edges()) edges.emplace_back(graph.origin(forward(edge)), graph.target(forward(edge)));
  int vertices = vertex_count_;
  for (const EdgeId edge : graph.edges()) {
    const VertexId vertex = edges[edge.index].first;
    if (vertex != edges[edge.index].second) continue;
    second_half_[edge] = EdgeId(size_of(edges));
    edges[edge.index].second = VertexId(vertices);
    edges.emplace_back(VertexId(vertices++), vertex);
  }
  graph_ = Graph(vertices, edges);
}

Wish SplitLoops::translated(const Wish& wish) const {
  Wish result{wish.kind, {}, wish.span};
  for (const DartId dart : wish.darts) {
    const EdgeId second = second_half_[edge_of(dart)];
    result.darts.push_back(second && !is_forward(dart) ? same_end(dart, second) : dart);
    if (second && wish.kind != Wish::Kind::around) result.darts.push_back(is_forward(dart) ? forward(second) : dart);
  }
  return result;
}

TrackedDrawing SplitLoops::joined(TrackedDrawing drawing) const {
  std::vector<Drawing*> layers{&drawing.cells};
  if (drawing.has_tracks()) layers.push_back(&drawing.offsets);
  for (const EdgeId edge : second_half_.ids()) {
    const EdgeId second = second_half_[edge];
    if (!second) continue;
    const bool goes_straight =
        heading_of(drawing.cells, backward(edge)) == opposite(heading_of(drawing.cells, forward(second)));
    for (Drawing* layer : layers) {
      std::vector<Point>& route = layer->edges[edge];
      if (goes_straight) route.pop_back();
      route.insert(route.end(), layer->edges[second].begin() + 1, layer->edges[second].end());
    }
  }
  for (Drawing* layer : layers) {
    layer->vertices.resize(vertex_count_);
    layer->edges.resize(second_half_.size());
  }
  return drawing;
}

}  // namespace fewlines
