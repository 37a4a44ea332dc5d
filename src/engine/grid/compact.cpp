#include "engine/grid/compact.hpp"

#include <algorithm>
#include <map>
#include <memory_resource>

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
  fine.positions = lowest_positions(size_of(fine.positions), separations);
  if (shorten) tighten(fine.positions, fine.pull, separations, extent_price);
  for (int node = 0; node < size_of(axis.bar_of); ++node) axis.at(NodeId(node)) = fine.at(NodeId(node));
}

/// The pairs of bars that see each other along the axis, by a sweep that keeps the last bar seen on each grid line.
std::vector<Separation> visible_pairs(const Axis& axis, const Axis& across) {
  struct Bar {
    int position;
    int id;
    int begin = std::numeric_limits<int>::max();
    int end = std::numeric_limits<int>::min();
  };
  std::vector<Bar> bars;
  bars.reserve(axis.positions.size());
  for (const int position : axis.positions) bars.push_back({position, size_of(bars)});
  for (int node = 0; node < size_of(axis.bar_of); ++node) {
    Bar& bar = bars[axis.bar_of[node]];
    bar.begin = std::min(bar.begin, across.at(NodeId(node)));
    bar.end = std::max(bar.end, across.at(NodeId(node)) + 1);
  }
  std::ranges::sort(bars, {}, [](const Bar& bar) { return std::pair(bar.position, bar.id); });
  std::vector<Separation> pairs;
  pairs.reserve(3 * bars.size());
  std::pmr::monotonic_buffer_resource memory;
  std::pmr::map<int, int> last_from({{std::numeric_limits<int>::min(), -1}}, &memory);
  for (const Bar& bar : bars) {
    auto after = last_from.upper_bound(bar.end);
    after = last_from.try_emplace(after, bar.end, std::prev(after)->second);
    auto run = after;
    do {
      --run;
      if (run->second >= 0) pairs.push_back({run->second, bar.id});
    } while (run->first > bar.begin);
    last_from.erase(std::next(run), after);
    last_from.insert_or_assign(after, bar.begin, bar.id);
  }
  return pairs;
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
  for (const NodeId crossing : mapped.crossings) drawing.crossings.push_back(point(crossing));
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
    if (!tighten(axis.positions, axis.pull, visible_pairs(axis, across), extent_price, pass / 2) && pass > 0) break;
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
