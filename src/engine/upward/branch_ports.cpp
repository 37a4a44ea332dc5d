#include "engine/upward/branch_ports.hpp"

#include <algorithm>

namespace fewlines {

std::vector<DartId> clockwise_at(const Graph& graph, const IdVector<DartId, Heading>& ports, VertexId vertex) {
  std::vector<DartId> darts(graph.darts(vertex).begin(), graph.darts(vertex).end());
  std::ranges::sort(darts, {}, [&](DartId dart) { return ports[dart]; });
  return darts;
}

bool ports_are_allowed(const Graph& graph, const Constraints& constraints, const IdVector<DartId, Heading>& ports,
                       VertexId vertex) {
  const std::vector<DartId> darts = clockwise_at(graph, ports, vertex);
  const auto faces_its_partner = [&](DartId dart) {
    return !constraints.opposite[dart] || ports[constraints.opposite[dart]] == opposite(ports[dart]);
  };
  return std::ranges::adjacent_find(darts, {}, [&](DartId dart) { return ports[dart]; }) == darts.end() &&
         allows(constraints, darts) && std::ranges::all_of(darts, faces_its_partner);
}

Shape shape_from_ports(const Graph& graph, const IdVector<DartId, Heading>& ports,
                       const std::vector<DartId>& downward) {
  const auto left_turns = [](Heading port) { return port == Heading::west ? 1 : port == Heading::east ? -1 : 0; };
  Shape shape;
  shape.ports.resize(graph.dart_count());
  shape.sizes.resize(graph.vertex_count());
  for (const DartId down : downward) {
    const DartId up = reversed(down);
    const int bends = left_turns(ports[down]) + left_turns(ports[up]);
    shape.ports[down] = {graph.origin(down), up, {}, ports[down], bends};
    shape.ports[up] = {graph.origin(up), down, {}, ports[up], -bends};
  }
  shape.tally = tally_of(graph, shape);
  return shape;
}

}  // namespace fewlines
