#include "engine/embed/plane_graph.hpp"

#include <array>
#include <utility>

namespace fewlines {

PlaneGraph::PlaneGraph(const Graph& graph)
    : vertices_(graph.vertex_count()), real_vertices_(graph.vertex_count()), real_darts_(graph.dart_count()) {
  darts_.reserve(graph.dart_count());
  for (const DartId dart : graph.darts()) darts_.add({graph.origin(dart), reversed(dart)});
}

std::vector<DartId> PlaneGraph::rotation(VertexId vertex) const {
  std::vector<DartId> clockwise(degree(vertex));
  DartId dart = first(vertex);
  for (DartId& entry : clockwise) entry = std::exchange(dart, next(dart));
  return clockwise;
}

void PlaneGraph::place(DartId dart, DartId successor) {
  Vertex& vertex = vertices_[origin(dart)];
  if (vertex.degree++ == 0) {
    vertex.first = darts_[dart].next = darts_[dart].previous = dart;
    return;
  }
  if (!successor) successor = vertex.first;
  darts_[dart].next = successor;
  darts_[dart].previous = previous(successor);
  darts_[previous(successor)].next = dart;
  darts_[successor].previous = dart;
}

void PlaneGraph::remove(DartId dart) {
  Vertex& vertex = vertices_[origin(dart)];
  if (vertex.first == dart) vertex.first = vertex.degree > 1 ? next(dart) : DartId();
  --vertex.degree;
  darts_[previous(dart)].next = next(dart);
  darts_[next(dart)].previous = previous(dart);
  darts_[dart].next = darts_[dart].previous = DartId();
}

void PlaneGraph::set_rotation(VertexId vertex, std::span<const DartId> clockwise) {
  while (degree(vertex) > 0) remove(first(vertex));
  for (const DartId dart : clockwise) place(dart);
}

void PlaneGraph::set_next(DartId dart, DartId follower) {
  darts_[dart].next = follower;
  darts_[follower].previous = dart;
}

void PlaneGraph::mirror(VertexId vertex) {
  DartId dart = first(vertex);
  for (int i = 0; i < degree(vertex); ++i, dart = previous(dart)) std::swap(darts_[dart].next, darts_[dart].previous);
}

void PlaneGraph::mirror_all() {
  for (Dart& dart : darts_) std::swap(dart.next, dart.previous);
}

void PlaneGraph::join(DartId a, DartId b) {
  darts_[a].twin = b;
  darts_[b].twin = a;
}

DartId PlaneGraph::cross(DartId dart) {
  if (spare_crossings_.empty()) {
    spare_crossings_.push_back(vertices_.add({}));
    darts_.resize(darts_.size() + 4, {spare_crossings_.back(), {}});
  }
  const int base = real_darts_ + 4 * (spare_crossings_.back().index - real_vertices_);
  spare_crossings_.pop_back();
  const std::array clockwise{DartId(base), DartId(base + 1), DartId(base + 2), DartId(base + 3)};
  for (const DartId added : clockwise) place(added);
  const auto [back, left, ahead, right] = clockwise;
  join(ahead, twin(dart));
  join(back, dart);
  return left;
}

void PlaneGraph::uncross(DartId dart) {
  join(twin(next(dart)), twin(previous(dart)));
  spare_crossings_.push_back(origin(dart));
  set_rotation(origin(dart), {});
}

Faces faces_of(const PlaneGraph& plane) {
  Faces faces{IdVector<DartId, FaceId>(plane.dart_count()), {}, {}};
  faces.first.reserve(plane.dart_count() / 2);
  faces.length.reserve(plane.dart_count() / 2);
  for (const DartId start : plane.darts()) {
    if (!plane.has(start) || faces.left_of[start]) continue;
    const FaceId face = faces.first.add(start);
    int length = 0;
    for (DartId dart = start; !faces.left_of[dart]; dart = plane.next_in_face(dart), ++length)
      faces.left_of[dart] = face;
    faces.length.add(length);
  }
  return faces;
}

bool is_plane(const PlaneGraph& plane) {
  int vertices = 0;
  int darts = 0;
  for (const VertexId vertex : plane.vertices()) {
    vertices += plane.degree(vertex) > 0 ? 1 : 0;
    darts += plane.degree(vertex);
  }
  return darts == 0 || vertices - darts / 2 + faces_of(plane).count() == 2;
}

}  // namespace fewlines
