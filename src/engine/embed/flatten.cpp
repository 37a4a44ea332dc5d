#include "engine/embed/flatten.hpp"

#include <algorithm>

namespace fewlines {
namespace {

using DartMap = IdVector<DartId, DartId>;

std::vector<DartId> mapped(std::vector<DartId> darts, const DartMap& image) {
  for (DartId& dart : darts) dart = image[dart];
  return darts;
}

void carry_over(const Constraints& wishes, const PlaneGraph& plane, const DartMap& image, Constraints& flat) {
  for (const DartId dart : wishes.follower.ids()) {
    if (wishes.follower[dart]) flat.follower[image[dart]] = image[wishes.follower[dart]];
    if (wishes.opposite[dart]) flat.opposite[image[dart]] = image[wishes.opposite[dart]];
    flat.straight[edge_of(image[dart])] = wishes.straight[edge_of(dart)];
    for (DartId piece = dart; plane.has(piece) && plane.is_crossing(plane.target(piece));) {
      const DartId arrival = plane.twin(piece);
      piece = plane.across(arrival);
      flat.opposite[image[arrival]] = image[piece];
      flat.straight[edge_of(image[piece])] = wishes.straight[edge_of(dart)];
    }
  }
  flat.outer = mapped(wishes.outer, image);
  flat.inner = mapped(wishes.inner, image);
  flat.oriented = wishes.oriented;
}

}  // namespace

Flattened flattened(const Graph& graph, const Constraints& constraints, const PlaneGraph& plane) {
  EdgeList edges;
  DartMap original;
  DartMap image(plane.dart_count());
  for (const DartId dart : plane.darts()) {
    if (image[dart] || (!plane.has(dart) && dart.index >= graph.dart_count())) continue;
    const DartId twin = plane.has(dart) ? plane.twin(dart) : reversed(dart);
    edges.emplace_back(plane.origin(dart), plane.origin(twin));
    image[dart] = original.add(dart);
    image[twin] = original.add(twin);
  }
  const Graph flat_graph(plane.vertex_count(), edges);
  Flattened flat{flat_graph, Constraints(flat_graph), PlaneGraph(flat_graph), std::move(original)};
  carry_over(constraints, plane, image, flat.constraints);
  for (const VertexId vertex : plane.vertices()) flat.plane.set_rotation(vertex, mapped(plane.rotation(vertex), image));
  if (plane.outer) flat.plane.outer = image[plane.outer];
  return flat;
}

PlaneGraph reordered(PlaneGraph plane, const Flattened& flat, const PlaneGraph& embedding) {
  for (const DartId dart : embedding.darts()) {
    if (embedding.has(dart)) plane.set_next(flat.original[dart], flat.original[embedding.next(dart)]);
  }
  plane.outer = flat.original[embedding.outer];
  return plane;
}

}  // namespace fewlines
