#include "engine/grid/lattice.hpp"

#include <cstdlib>

namespace fewlines {
namespace {

constexpr int edge_weight = 1;
constexpr int box_weight = 3;

/// The border of a box as nodes: the top row, the bottom row, and then the two sides between them.
struct Border {
  int first;
  Shape::Size size;

  int count() const {
    return size.rows == 1 || size.columns == 1 ? size.rows * size.columns : 2 * (size.rows + size.columns) - 4;
  }
  NodeId at(int column, int row) const {
    if (size.rows == 1 || size.columns == 1) return NodeId(first + column + row);
    if (row == 0 || row == size.rows - 1) return NodeId(first + column + (row == 0 ? 0 : size.columns));
    return NodeId(first + 2 * size.columns + 2 * (row - 1) + (column == 0 ? 0 : 1));
  }
  NodeId port(Heading side, int track) const {
    if (is_horizontal(side)) return at(side == Heading::west ? 0 : size.columns - 1, track);
    return at(track, side == Heading::north ? 0 : size.rows - 1);
  }
};

void add_border(Lattice& lattice, const Border& border) {
  lattice.nodes.resize(border.first + border.count());
  for (const Heading side : all_headings) {
    const bool upright = is_horizontal(side);
    const int tracks = upright ? border.size.rows : border.size.columns;
    for (int track = 1; track < tracks; ++track) {
      lattice.link(border.port(side, track - 1), upright ? Heading::south : Heading::east, border.port(side, track),
                   box_weight);
      if (index_of(side) < 2)
        lattice.ties.push_back({border.port(side, track), border.port(opposite(side), track), upright});
    }
  }
}

}  // namespace

void Lattice::link(NodeId from, Heading heading, NodeId to, int weight) {
  nodes[from].link[index_of(heading)] = to;
  nodes[to].link[index_of(opposite(heading))] = from;
  nodes[index_of(heading) < 2 ? from : to].weight[index_of(heading) % 2] = weight;
}

NodeId Lattice::split(NodeId from, Heading heading) {
  const NodeId to = neighbour(from, heading);
  const int weight = nodes[index_of(heading) < 2 ? from : to].weight[index_of(heading) % 2];
  const NodeId middle = nodes.add({});
  link(from, heading, middle, weight);
  link(middle, heading, to, weight);
  return middle;
}

int advance(const Lattice& lattice, Stride& stride) {
  stride.from = lattice.neighbour(stride.from, stride.heading);
  int turn = 1;
  while (!lattice.neighbour(stride.from, turned_right(stride.heading, -turn))) --turn;
  stride.heading = turned_right(stride.heading, -turn);
  return turn;
}

std::vector<Stride> faces_of(const Lattice& lattice) {
  std::vector<Stride> faces;
  IdVector<NodeId, std::array<bool, 4>> seen(lattice.nodes.size());
  for (const NodeId node : lattice.nodes.ids()) {
    for (const Heading heading : all_headings) {
      if (!lattice.neighbour(node, heading) || seen[node][index_of(heading)]) continue;
      Stride stride = faces.emplace_back(Stride{node, heading});
      while (!std::exchange(seen[stride.from][index_of(stride.heading)], true)) advance(lattice, stride);
    }
  }
  return faces;
}

Skeleton skeleton_of(const Graph& graph, const Shape& shape) {
  Skeleton skeleton;
  Lattice& lattice = skeleton.lattice;
  lattice.nodes.reserve(shape.sizes.size() + shape.tally.bends);
  skeleton.corners.reserve(graph.vertex_count());
  skeleton.route_end.reserve(graph.edge_count());
  skeleton.routes.reserve(graph.dart_count() + shape.tally.bends);
  IdVector<VertexId, Border> borders(shape.sizes.size(), {-1, {}});
  for (const VertexId vertex : graph.vertices()) {
    const Border border = borders[vertex] = {lattice.nodes.size(), shape.sizes[vertex]};
    add_border(lattice, border);
    lattice.nodes[NodeId(border.first)].is_point_vertex = border.count() == 1;
    skeleton.corners.add({border.at(0, 0), border.at(border.size.columns - 1, border.size.rows - 1)});
  }
  const auto node_at = [&](const Shape::Port& port) {
    Border& border = borders[port.vertex];
    if (border.first < 0) border.first = skeleton.crossings.emplace_back(lattice.nodes.add({})).index;
    return border.port(port.heading, port.track);
  };
  for (const EdgeId edge : graph.edges()) {
    NodeId node = skeleton.routes.emplace_back(node_at(shape.ports[forward(edge)]));
    for (DartId dart = forward(edge); dart; dart = shape.ports[shape.ports[dart].twin].onward) {
      const Shape::Port& port = shape.ports[dart];
      Heading heading = port.heading;
      for (int bend = 0; bend < std::abs(port.left_bends); ++bend) {
        const NodeId next = skeleton.routes.emplace_back(lattice.nodes.add({}));
        lattice.link(std::exchange(node, next), heading, next, edge_weight);
        heading = turned_right(heading, port.left_bends > 0 ? -1 : 1);
      }
      const NodeId end = node_at(shape.ports[port.twin]);
      lattice.link(std::exchange(node, end), heading, end, edge_weight);
    }
    skeleton.routes.push_back(node);
    skeleton.route_end.add(size_of(skeleton.routes));
  }
  return skeleton;
}

}  // namespace fewlines
