#include "engine/grid/lattice.hpp"

#include <cstdlib>
#include <numeric>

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

/// The first node of each trunk of a compact box, by heading. The others follow it.
using TrunkStarts = std::array<int, 4>;

TrunkStarts add_trunks(Lattice& lattice, NodeId box, std::span<const DartId> darts, const Shape& shape) {
  std::array<std::vector<int>, 4> leaving;  // at each rung
  for (const DartId dart : darts) {
    const Shape::Port& port = shape.ports[dart];
    std::vector<int>& rungs = leaving[index_of(port.heading)];
    rungs.resize(std::max(size_of(rungs), port.rung));
    if (port.rung > 0) ++rungs[port.rung - 1];
  }
  TrunkStarts starts{};
  for (const Heading heading : all_headings) {
    const std::vector<int>& rungs = leaving[index_of(heading)];
    starts[index_of(heading)] = lattice.nodes.size();
    int edges = std::accumulate(rungs.begin(), rungs.end(), 0);
    NodeId node = box;
    for (const int count : rungs) {
      const NodeId next = lattice.nodes.add({});
      lattice.link(std::exchange(node, next), heading, next, edges * edge_weight);
      edges -= count;
    }
  }
  return starts;
}

class LatticeBuilder {
 public:
  LatticeBuilder(const Graph& graph, const Shape& shape)
      : graph_(graph),
        shape_(shape),
        borders_(shape.sizes.size(), {-1, {}}),
        trunks_(shape.compact_boxes ? graph.vertex_count() : 0) {}

  MappedLattice build() {
    mapped_.lattice.nodes.reserve(shape_.sizes.size() + shape_.tally.bends);
    mapped_.corners.reserve(graph_.vertex_count());
    mapped_.route_end.reserve(graph_.edge_count());
    mapped_.routes.reserve(graph_.dart_count() + shape_.tally.bends);
    for (const VertexId vertex : graph_.vertices()) add_vertex(vertex);
    for (const EdgeId edge : graph_.edges()) add_edge(edge);
    return std::move(mapped_);
  }

 private:
  void add_vertex(VertexId vertex) {
    if (ends_a_stub(graph_, shape_, vertex)) return void(mapped_.corners.add({}));
    Lattice& lattice = mapped_.lattice;
    const Border border =
        borders_[vertex] = {lattice.nodes.size(), shape_.compact_boxes ? Shape::Size() : shape_.sizes[vertex]};
    add_border(lattice, border);
    lattice.nodes[NodeId(border.first)].is_point_vertex = !graph_.is_box(vertex);
    mapped_.corners.add({border.at(0, 0), border.at(border.size.columns - 1, border.size.rows - 1)});
    if (shape_.compact_boxes && graph_.is_box(vertex))
      trunks_[vertex] = add_trunks(lattice, NodeId(border.first), graph_.darts(vertex), shape_);
  }

  NodeId node_at(const Shape::Port& port) {
    Border& border = borders_[port.vertex];
    if (border.first < 0) border.first = mapped_.lattice.nodes.add({}).index;
    return border.port(port.heading, shape_.compact_boxes ? 0 : port.track);
  }

  NodeId off_trunk(const Shape::Port& port) {
    return port.rung == 0 ? node_at(port) : NodeId(trunks_[port.vertex][index_of(port.heading)] + port.rung - 1);
  }

  /// The leaf of a stub is a node of the trunk.
  void add_stub(DartId dart) {
    const NodeId leaf = off_trunk(shape_.ports[dart]);
    const NodeId box = node_at(shape_.ports[dart]);
    mapped_.corners[graph_.target(dart)] = {leaf, leaf};
    const bool outwards = is_forward(dart);
    mapped_.routes.insert(mapped_.routes.end(), {outwards ? box : leaf, outwards ? leaf : box});
    mapped_.route_end.add(size_of(mapped_.routes));
  }

  void add_edge(EdgeId edge) {
    for (const DartId dart : {forward(edge), backward(edge)}) {
      if (shape_.ports[dart].is_stub) return add_stub(dart);
    }
    Lattice& lattice = mapped_.lattice;
    std::vector<NodeId>& route = mapped_.routes;
    route.push_back(node_at(shape_.ports[forward(edge)]));
    for (DartId dart = forward(edge); dart; dart = shape_.ports[shape_.ports[dart].twin].onward) {
      const Shape::Port& port = shape_.ports[dart];
      const Shape::Port& arrival = shape_.ports[port.twin];
      NodeId node = off_trunk(port);
      if (port.peel != 0) route.push_back(node);
      Heading heading = turned_right(port.heading, -port.peel);
      for (int bend = 0; bend < std::abs(port.left_bends); ++bend) {
        const NodeId next = route.emplace_back(lattice.nodes.add({}));
        lattice.link(std::exchange(node, next), heading, next, edge_weight);
        heading = turned_right(heading, port.left_bends > 0 ? -1 : 1);
      }
      const NodeId end = off_trunk(arrival);
      lattice.link(node, heading, end, edge_weight);
      if (arrival.peel != 0) route.push_back(end);
    }
    route.push_back(node_at(shape_.ports[backward(edge)]));
    mapped_.route_end.add(size_of(route));
  }

  const Graph& graph_;
  const Shape& shape_;
  IdVector<VertexId, Border> borders_;
  IdVector<VertexId, TrunkStarts> trunks_;
  MappedLattice mapped_;
};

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

MappedLattice lattice_of(const Graph& graph, const Shape& shape) { return LatticeBuilder(graph, shape).build(); }

}  // namespace fewlines
