#pragma once

#include <array>
#include <vector>

#include "engine/shape/shape.hpp"

namespace fewlines {

using NodeId = Id<struct NodeTag>;

/// A shape with a node for every bend and for every port of a box, so that each link is one straight piece.
/// A compact box is a single node, and each of its trunks a single path, with a node at each rung.
struct Lattice {
  struct Node {
    std::array<NodeId, 4> link;   ///< by heading
    std::array<int, 2> weight{};  ///< the price of a unit of length of the links north and east
    bool is_point_vertex = false;
  };
  /// Nodes on opposite sides of a box that share a grid line.
  struct Tie {
    NodeId a;
    NodeId b;
    bool horizontal;
  };
  IdVector<NodeId, Node> nodes;
  std::vector<Tie> ties;

  NodeId neighbour(NodeId node, Heading heading) const { return nodes[node].link[index_of(heading)]; }
  void link(NodeId from, Heading heading, NodeId to, int weight = 0);
  /// Puts a new node on a link.
  NodeId split(NodeId from, Heading heading);
};

/// A link, walked with a face on the left.
struct Stride {
  NodeId from;
  Heading heading;

  bool operator==(const Stride&) const = default;
};

/// Moves on to the next link of the face, and returns the turn: 1 left, 0 straight, -1 right, -2 back.
int advance(const Lattice& lattice, Stride& stride);
/// One stride of each face.
std::vector<Stride> faces_of(const Lattice& lattice);

/// A lattice with the way back to its graph.
struct MappedLattice {
  Lattice lattice;
  IdVector<VertexId, std::pair<NodeId, NodeId>> corners;
  IdVector<EdgeId, int> route_end;  ///< within `routes`
  std::vector<NodeId> routes;
};

MappedLattice lattice_of(const Graph& graph, const Shape& shape);

}  // namespace fewlines
