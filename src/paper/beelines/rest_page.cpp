#include "paper/beelines/rest_page.hpp"

#include <vector>

namespace fewlines {

Figure rest_of(const Figure& figure, const Beelines& beelines) {
  Figure rest = figure;
  rest.vertices = {};
  rest.edges = {};
  rest.wishes.clear();
  rest.steps.clear();
  IdVector<VertexId, VertexId> own_id(figure.vertices.size());
  for (const VertexId vertex : beelines.vertices) own_id[vertex] = rest.vertices.add(figure.vertices[vertex]);
  for (const EdgeId id : beelines.edges) {
    Edge& edge = rest.edges[rest.edges.add(figure.edges[id])];
    edge.source = own_id[edge.source];
    edge.target = own_id[edge.target];
  }
  const auto is_written = [&](EdgeId edge) { return edge.index < figure.expression_edges; };
  if (std::ranges::count_if(beelines.edges, is_written) < figure.expression_edges) {
    rest.kind = FigureKind::graph;
    rest.expression_edges = 0;
  }
  return rest;
}

std::array<VertexId, 2> ends_with_positions(const Figure& figure, const Edge& edge) {
  const auto stand_in = [&](VertexId end, VertexId other) {
    if (!figure.vertices[end].is_frame_end) return end;
    return figure.vertices[other].is_frame_end ? VertexId(0) : other;
  };
  return {stand_in(edge.source, edge.target), stand_in(edge.target, edge.source)};
}

void place_rest(const Options& options, TextMetrics& metrics, const Reserve& reserve, Page& page) {
  const Beelines& beelines = *page.laid_out.beelines;
  const Figure figure = rest_of(page.figure, beelines);
  std::vector<Figure> reshaped;
  reshaped.reserve(reserve.reshaped.size());
  Reserve own_reserve{reserve.labels};
  for (const Figure* step_figure : reserve.reshaped)
    own_reserve.reshaped.push_back(&reshaped.emplace_back(rest_of(*step_figure, beelines)));

  const Page rest = grid_page_of(figure, options, *beelines.rest, metrics, own_reserve);

  page.far_corner = rest.far_corner;
  page.ruler = rest.ruler;
  page.bend_radius = rest.bend_radius;
  page.marks.diameter = rest.marks.diameter;
  page.marks.baseline = rest.marks.baseline;
  page.at = {IdVector<VertexId, Spot>(page.figure.vertices.size()),
             IdVector<EdgeId, std::vector<Spot>>(page.figure.edges.size()), rest.at.frames};
  for (const VertexId vertex : beelines.vertices.ids()) {
    page.at.vertices[beelines.vertices[vertex]] = rest.at.vertices[vertex];
    page.marks.of[beelines.vertices[vertex]] = rest.marks.of[vertex];
  }
  for (const EdgeId edge : beelines.edges.ids()) page.at.routes[beelines.edges[edge]] = rest.at.routes[edge];
  const auto in_whole = [&](DartId dart) { return same_end(dart, beelines.edges[edge_of(dart)]); };
  for (const auto& [dart, end] : rest.field_ends) page.field_ends[in_whole(dart)] = end;
  for (PieceCrossing& crossing : page.crossings = rest.crossings) {
    for (EdgePiece* piece : {&crossing.horizontal, &crossing.vertical}) piece->edge = beelines.edges[piece->edge];
  }
  for (Annotation& annotation : page.annotations = rest.annotations) {
    int& owner = annotation.role.owner;
    if (annotation.edge)
      owner = annotation.role.kind == Role::Kind::end_label ? in_whole(DartId(owner)).index
                                                            : beelines.edges[annotation.edge].index;
  }
}

}  // namespace fewlines
