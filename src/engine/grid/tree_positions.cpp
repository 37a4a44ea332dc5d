#include "engine/grid/tree_positions.hpp"

#include <algorithm>
#include <vector>

namespace fewlines {
namespace {

/// How far a box around the origin extends one way.
int reach_of(Box box, Heading heading) {
  return std::array{box.high.y, box.high.x, -box.low.y, -box.low.x}[index_of(heading)];
}

/// Each node with its way to the centre, from the leaves inwards. The nodes of cycles are left out.
std::vector<Stride> peeled(const Lattice& lattice) {
  IdVector<NodeId, int> links_left;
  std::vector<Stride> order;
  for (const Lattice::Node& node : lattice.nodes) {
    const NodeId id = links_left.add(4 - static_cast<int>(std::ranges::count(node.link, NodeId())));
    if (links_left[id] <= 1) order.push_back({id, Heading::north});
  }
  for (int i = 0; i < size_of(order); ++i) {
    links_left[order[i].from] = -1;
    for (const Heading heading : all_headings) {
      const NodeId next = lattice.neighbour(order[i].from, heading);
      if (!next || links_left[next] < 0) continue;
      order[i].heading = heading;
      if (--links_left[next] == 1) order.push_back({next, Heading::north});
    }
  }
  return order;
}

}  // namespace

std::optional<IdVector<NodeId, Point>> tree_positions(const Lattice& lattice) {
  const std::vector<Stride> order = peeled(lattice);
  if (size_of(order) < lattice.nodes.size()) return std::nullopt;
  IdVector<NodeId, Point> positions(lattice.nodes.size());  // at first from the parent
  IdVector<NodeId, Box> extent(lattice.nodes.size());
  for (const auto& [node, inwards] : order) {
    // The side branches leave the line to the parent free, and the others start beyond them.
    for (const int turn : {1, 3, 2, 0}) {
      const Heading heading = turned_right(inwards, turn);
      const NodeId child = lattice.neighbour(node, heading);
      if (!child || (turn == 0 && node != order.back().from)) continue;
      const Point offset = positions[child] =
          step(heading) * (reach_of(extent[node], heading) + 1 + reach_of(extent[child], opposite(heading)));
      extent[node] = including(including(extent[node], extent[child].low + offset), extent[child].high + offset);
    }
  }
  for (int i = size_of(order) - 2; i >= 0; --i) {
    const auto [node, inwards] = order[i];
    positions[node] = positions[node] + positions[lattice.neighbour(node, inwards)];
  }
  return positions;
}

}  // namespace fewlines
