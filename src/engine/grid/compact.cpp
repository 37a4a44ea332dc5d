#include "engine/grid/compact.hpp"

#include <algorithm>

#include "base/disjoint_sets.hpp"
#include "engine/grid/refine.hpp"
#include "engine/grid/tighten.hpp"
#include "engine/grid/tree_positions.hpp"

namespace fewlines {
namespace {

constexpr int extent_price = 2;
constexpr int large_lattice = 5000;
constexpr int most_compaction_rounds = 100;
constexpr int rounds_when_large = 4;

/// The nodes grouped into bars, which move as one along an axis.
struct Axis {
  Heading up;
  std::vector<int> bar_of;
  std::vector<int> pull;
  std::vector<int> positions;

  int at(NodeId node) const { return positions[bar_of[node.index]]; }
  int& at(NodeId node) { return positions[bar_of[node.index]]; }
};

Axis axis_of(const Lattice& lattice, Heading up) {
  const Heading sideways = up == Heading::east ? Heading::north : Heading::east;
  DisjointSets bars(lattice.nodes.size());
  for (const NodeId node : lattice.nodes.ids()) {
    if (const NodeId other = lattice.neighbour(node, sideways)) bars.unite(node.index, other.index);
  }
  for (const Lattice::Tie& tie : lattice.ties) {
    if (tie.horizontal == is_horizontal(sideways)) bars.unite(tie.a.index, tie.b.index);
  }
  auto [bar_of, count] = bars.numbered();
  Axis axis{up, std::move(bar_of), std::vector<int>(count), std::vector<int>(count)};
  for (const NodeId node : lattice.nodes.ids()) {
    if (const NodeId above = lattice.neighbour(node, up)) {
      axis.pull[axis.bar_of[node.index]] -= lattice.nodes[node].weight[index_of(up)];
      axis.pull[axis.bar_of[above.index]] += lattice.nodes[node].weight[index_of(up)];
    }
  }
  return axis;
}

void start_from_rectangles(Axis& axis, const Lattice& rectangles, bool shorten) {
  const Heading up = axis.up;
  Axis fine = axis_of(rectangles, up);
  std::vector<Separation> separations;
  separations.reserve(rectangles.nodes.size());
  for (const NodeId node : rectangles.nodes.ids()) {
    if (const NodeId above = rectangles.neighbour(node, up))
      separations.push_back({fine.bar_of[node.index], fine.bar_of[above.index]});
  }
  fine.positions = lowest_positions(std::move(fine.positions), separations).value();
  if (shorten) tighten(fine.positions, fine.pull, separations, extent_price);
  for (int node = 0; node < size_of(axis.bar_of); ++node) axis.at(NodeId(node)) = fine.at(NodeId(node));
}

std::vector<Shadow> shadows_of(const Axis& axis, const Axis& across) {
  std::vector<Shadow> bars;
  bars.reserve(axis.positions.size());
  while (bars.size() < axis.positions.size()) bars.push_back({size_of(bars)});
  for (int node = 0; node < size_of(axis.bar_of); ++node) bars[axis.bar_of[node]].include(across.at(NodeId(node)));
  std::ranges::sort(bars, {}, [&](const Shadow& bar) { return std::pair(axis.positions[bar.item], bar.item); });
  return bars;
}

void space_evenly(const Lattice& lattice, Axis& axis) {
  const auto is_bead = [&](NodeId node) {
    return lattice.nodes[node].is_point_vertex && std::ranges::all_of(all_headings, [&](Heading heading) {
             return bool(lattice.neighbour(node, heading)) == (is_horizontal(heading) == is_horizontal(axis.up));
           });
  };
  for (const NodeId start : lattice.nodes.ids()) {
    NodeId end = lattice.neighbour(start, axis.up);
    if (!end || !is_bead(end) || is_bead(start)) continue;
    long long gaps = 1;
    for (; is_bead(end); end = lattice.neighbour(end, axis.up)) ++gaps;
    NodeId bead = start;
    for (long long i = 1; i < gaps; ++i) {
      bead = lattice.neighbour(bead, axis.up);
      axis.at(bead) = axis.at(start) + static_cast<int>((2 * i * (axis.at(end) - axis.at(start)) + gaps) / (2 * gaps));
    }
  }
}

Drawing drawing_of(const MappedLattice& mapped, const Axis& x, const Axis& y) {
  const auto point = [&](NodeId node) { return Point{x.at(node), y.at(node)}; };
  Drawing drawing;
  drawing.vertices.reserve(mapped.corners.size());
  drawing.edges.reserve(mapped.route_end.size());
  for (const auto& [one, other] : mapped.corners) drawing.vertices.add(spanning(point(one), point(other)));
  int next = 0;
  for (const int end : mapped.route_end) {
    std::vector<Point> route(end - next);
    for (Point& stop : route) stop = point(mapped.routes[next++]);
    drawing.edges.add(std::move(route));
  }
  return drawing;
}

}  // namespace

Drawing compact(const MappedLattice& mapped, int variant) {
  const bool is_large = mapped.lattice.nodes.size() >= large_lattice;
  const int most_rounds = is_large ? rounds_when_large : most_compaction_rounds;
  const bool cut_the_other_way = variant % 2 == 1;
  const int first_axis = variant / 2 % 2;
  const bool shorten_rectangles = variant / 4 % 2 == 0;
  const Lattice& lattice = mapped.lattice;
  std::array axes{axis_of(lattice, Heading::east), axis_of(lattice, Heading::north)};
  if (const auto points = shorten_rectangles && !cut_the_other_way ? tree_positions(lattice) : std::nullopt) {
    for (const NodeId node : lattice.nodes.ids()) {
      axes[0].at(node) = (*points)[node].x;
      axes[1].at(node) = (*points)[node].y;
    }
  } else {
    const Lattice rectangles = cut_the_other_way ? mirrored(refined(mirrored(lattice))) : refined(lattice);
    for (int i = 0; i < 2; ++i)
      start_from_rectangles(axes[i], rectangles, shorten_rectangles && i != first_axis && !is_large);
  }
  for (int pass = 0; pass < 2 * most_rounds; ++pass) {
    Axis& axis = axes[(first_axis + pass) % 2];
    const Axis& across = axes[(first_axis + pass + 1) % 2];
    const std::vector<Separation> pairs = visible_pairs(shadows_of(axis, across));
    if (!tighten(axis.positions, axis.pull, pairs, extent_price, pass / 2) && pass > 0) break;
  }
  for (Axis& axis : axes) space_evenly(lattice, axis);
  return drawing_of(mapped, axes[0], axes[1]);
}

Drawing most_compact(const MappedLattice& mapped) {
  const auto size = [](const Drawing& drawing) {
    const Box bounds = bounds_of(drawing);
    return std::pair((bounds.width() + 1LL) * (bounds.height() + 1), total_length(drawing));
  };
  Drawing best = compact(mapped);
  for (int variant = 1; variant < compaction_variants && mapped.lattice.nodes.size() < large_lattice; ++variant) {
    Drawing other = compact(mapped, variant);
    if (size(other) < size(best)) best = std::move(other);
  }
  return best;
}

}  // namespace fewlines
