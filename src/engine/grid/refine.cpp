#include "engine/grid/refine.hpp"

namespace fewlines {
namespace {

struct FaceTurns {
  int rotation = 0;
  int reflex_corners = 0;
};

FaceTurns turns_of(const Lattice& lattice, Stride start) {
  FaceTurns result;
  Stride stride = start;
  do {
    const int turn = advance(lattice, stride);
    result.rotation += turn;
    result.reflex_corners += turn < 0 ? 1 : 0;
  } while (stride != start);
  return result;
}

/// Joins a rectangle to the first reflex corner of the outer face, which becomes an inner face.
void add_frame(Lattice& lattice, Stride stride) {
  Heading heading = stride.heading;
  while (advance(lattice, stride) >= 0) heading = stride.heading;
  const NodeId foot = lattice.nodes.add({});
  lattice.link(stride.from, heading, foot);
  NodeId node = foot;
  for (int side = 0; side < 5; ++side) {
    heading = turned_right(heading, -1);
    const NodeId next = side < 4 ? lattice.nodes.add({}) : foot;
    lattice.link(std::exchange(node, next), heading, next);
  }
}

struct Corner {
  NodeId node;
  Heading heading;
  int level;  ///< the sum of the turns before it
};

/// A corner faces the first later link that has turned left once more than it. Later corners are served first.
void cut_face(Lattice& lattice, Stride stride, int reflex_corners, std::vector<Corner>& waiting) {
  for (int level = 0; reflex_corners > 0 || !waiting.empty();) {
    const Heading heading = stride.heading;
    const int turn = advance(lattice, stride);
    if (turn < 0) {
      waiting.push_back({stride.from, heading, level});
      --reflex_corners;
    }
    level += turn;
    for (; !waiting.empty() && waiting.back().level + 1 == level; waiting.pop_back()) {
      stride.from = lattice.split(stride.from, stride.heading);
      lattice.link(waiting.back().node, waiting.back().heading, stride.from);
    }
  }
}

}  // namespace

Lattice refined(Lattice lattice) {
  lattice.nodes.reserve(2 * lattice.nodes.size() + 5);
  std::vector<Corner> waiting;
  for (const Stride start : faces_of(lattice)) {
    FaceTurns face = turns_of(lattice, start);
    if (face.rotation < 0) {
      add_frame(lattice, start);
      --face.reflex_corners;
    }
    cut_face(lattice, start, face.reflex_corners, waiting);
  }
  return lattice;
}

Lattice mirrored(const Lattice& lattice) {
  Lattice result = lattice;
  for (const NodeId node : lattice.nodes.ids()) {
    Lattice::Node& image = result.nodes[node];
    std::swap(image.link[index_of(Heading::east)], image.link[index_of(Heading::west)]);
    const NodeId next = image.link[index_of(Heading::east)];
    image.weight[1] = next ? lattice.nodes[next].weight[1] : 0;
  }
  return result;
}

}  // namespace fewlines
