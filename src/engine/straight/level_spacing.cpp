#include "engine/straight/level_spacing.hpp"

#include <algorithm>
#include <cmath>

#include "base/disjoint_sets.hpp"
#include "engine/directed/tidy_tree.hpp"
#include "engine/straight/springs.hpp"

namespace fewlines {
namespace {

using Item = LevelGraph::Item;
using LinksOf = std::vector<LevelGraph::Link> Item::*;

/// The weight of a link is 1.
constexpr double weight_of_a_frame = 0.1;
constexpr double weight_between_groups = 0.15;
constexpr double weight_of_a_bow = 0.05;
constexpr double weight_of_neighbours = 0.01;
constexpr double weight_of_a_path = 4;
constexpr double weight_of_a_long_edge = 30;
constexpr double weight_of_a_straight_edge = 200;
constexpr double weight_of_centring = 300;
constexpr double weight_of_an_anchor = 3000;
constexpr double weight_of_a_loose_anchor = 20;

/// Nothing unless each item has one parent at most, all on one side.
std::optional<ItemPlaces> as_tidy_trees(const LevelGraph& levelled, const LevelRoom& room, LinksOf to_parent) {
  const auto is_in_tree = [&](const Item& item) {
    return !item.edge && (item.*to_parent).size() <= 1 && item.beside.empty() && !item.group;
  };
  if (!room.ties.empty() || !std::ranges::all_of(levelled.items, is_in_tree)) return std::nullopt;
  const int root_level = to_parent == &Item::up ? 0 : size_of(levelled.rows) - 1;
  TidyTree tree{IdVector<VertexId, TidyTree::Node>(levelled.items.size()), {{}}};
  for (const std::vector<ItemId>& row : levelled.rows) {
    int last_parent = 0;
    for (const ItemId id : row) {
      const Item& item = levelled.items[id];
      TidyTree::Node& node = tree.nodes[VertexId(id.index)];
      node.left = node.right = room.half_widths[id] + room.between_vertices / 2;
      node.places = item.places;
      if ((item.*to_parent).empty()) {
        if (item.level != root_level) return std::nullopt;
        tree.forests.front().emplace_back(id.index);
        continue;
      }
      const ItemId parent = (item.*to_parent).front().other;
      const std::vector<ItemId>& parents = levelled.rows[levelled.items[parent].level];
      while (last_parent < size_of(parents) && parents[last_parent] != parent) ++last_parent;
      if (last_parent == size_of(parents)) return std::nullopt;
      tree.nodes[VertexId(parent.index)].children.emplace_back(id.index);
    }
  }
  ItemPlaces x;
  for (const double place : tidy_positions(tree)) x.add(place);
  return x;
}

class LevelSpreader {
 public:
  LevelSpreader(const LevelGraph& levelled, const LevelRoom& room)
      : levelled_(levelled), items_(levelled.items), room_(room) {
    DisjointSets tied(items_.size());
    for (const auto& [first, second] : room.ties) tied.unite(first.index, second.index);
    columns_ = tied.numbered();
    for (const std::vector<ItemId>& row : levelled.rows) {
      for (int i = 0; i < size_of(row); ++i) place_[row[i]] = i;
    }
  }

  std::optional<ItemPlaces> run() {
    for (const std::vector<ItemId>& row : levelled_.rows) {
      add_row(row);
      if (!levelled_.nesting.parent.empty()) add_frames(row);
    }
    for (const GroupId group : levelled_.nesting.parent.ids())
      springs_.join(border(group, 0), border(group, 1), weight_of_a_frame);
    for (const ItemId item : items_.ids()) add_pulls(item);
    std::vector<double> start(border(GroupId(levelled_.nesting.parent.size()), 0));
    for (const ItemId item : items_.ids())
      start[column(item)] = room_.anchors.empty() ? packed_[item] : room_.anchors[item];
    const std::optional<std::vector<double>> at = relaxed(springs_, std::move(start));
    if (!at) return std::nullopt;
    ItemPlaces x;
    for (const ItemId item : items_.ids()) x.add((*at)[column(item)]);
    return x;
  }

 private:
  int column(ItemId item) const { return columns_.set_of[item.index]; }
  int border(GroupId group, int hand) const { return columns_.count + 2 * group.index + hand; }
  bool is_straight(ItemId item) const {
    return items_[item].edge && !room_.is_straight.empty() && room_.is_straight[items_[item].edge];
  }

  bool may_bow(ItemId item) const {
    return items_[item].edge && items_[item].edge.index < room_.may_bow.size() && room_.may_bow[items_[item].edge];
  }

  double least_distance(ItemId left, ItemId right) const {
    const int vertices = (levelled_.is_vertex(left) ? 1 : 0) + (levelled_.is_vertex(right) ? 1 : 0);
    const double gap = vertices == 2                             ? room_.between_vertices
                       : vertices == 1                           ? room_.beside_a_pass
                       : is_straight(left) || is_straight(right) ? 0
                                                                 : room_.between_passes;
    return room_.half_widths[left] + gap + room_.half_widths[right];
  }

  void add_row(const std::vector<ItemId>& row) {
    for (int i = 1; i < size_of(row); ++i) {
      const double distance = least_distance(row[i - 1], row[i]);
      springs_.limits.push_back({column(row[i - 1]), column(row[i]), distance});
      springs_.join(column(row[i - 1]), column(row[i]), weight_of_neighbours);
      packed_[row[i]] = packed_[row[i - 1]] + distance;
    }
    for (const ItemId item : row) packed_[item] -= packed_[row.back()] / 2;
  }

  /// Passes may run through any frame.
  void add_frames(const std::vector<ItemId>& row) {
    const Nesting& nesting = levelled_.nesting;
    std::optional<std::pair<int, double>> last;
    const auto append = [&](int next, double half_width) {
      if (last) springs_.limits.push_back({last->first, next, last->second + room_.padding + half_width});
      last = {next, half_width};
    };
    GroupId open;
    const auto go_to = [&](GroupId goal) {
      for (; !nesting.lies_in(goal, open); open = nesting.parent[open]) append(border(open, 1), 0);
      while (open != goal) {
        GroupId next = goal;
        while (nesting.parent[next] != open) next = nesting.parent[next];
        append(border(open = next, 0), 0);
      }
    };
    for (const ItemId item : row) {
      if (items_[item].edge) continue;
      go_to(items_[item].group);
      append(column(item), room_.half_widths[item]);
    }
    go_to({});
  }

  /// How far a child would stand from its parent, if its empty places were filled.
  double hand_of(ItemId child) const {
    const EmptyPlaces places = items_[child].places;
    return (places.before - places.after) * (room_.half_widths[child] + room_.between_vertices / 2);
  }

  /// Returns how many such neighbours it has.
  int centre_over_own(ItemId id, LinksOf links, LinksOf back) {
    const std::vector<LevelGraph::Link>& own = items_[id].*links;
    const auto is_own = [&](const LevelGraph::Link& link) {
      const Item& other = items_[link.other];
      return levelled_.is_vertex(link.other) && (other.*back).size() == 1 &&
             other.group == items_[own.front().other].group && (link.own_port == 0 || own.size() > 1);
    };
    if (own.empty() || !std::ranges::all_of(own, is_own)) return 0;
    const auto [first, last] =
        std::ranges::minmax(own, {}, [&](const LevelGraph::Link& link) { return place_[link.other]; });
    springs_.centre(column(first.other), column(id), column(last.other), weight_of_centring);
    springs_.terms.back().rest =
        own.size() == 1 ? hand_of(first.other) - hand_of(id) * (links == &Item::up ? 1 : 0) - first.other_port : 0;
    return size_of(own);
  }

  void add_pulls(ItemId id) {
    const Item& item = items_[id];
    for (const LevelGraph::Link& link : item.down)
      springs_.join(column(id), column(link.other),
                    link.weight == 0 || may_bow(id) || may_bow(link.other) ? weight_of_a_bow
                    : item.group == items_[link.other].group               ? 1
                                                                           : weight_between_groups,
                    link.own_port - link.other_port + hand_of(link.other));
    for (const ItemId other : item.beside) springs_.join(column(id), column(other), 1);
    if (item.up.size() == 1 && item.down.size() == 1 && !item.places.any() &&
        !items_[item.down[0].other].places.any() &&
        (item.edge || (items_[item.up[0].other].group == item.group && items_[item.down[0].other].group == item.group)))
      springs_.centre(column(item.up[0].other), column(id), column(item.down[0].other),
                      is_straight(id) ? weight_of_a_straight_edge
                      : may_bow(id)   ? weight_of_a_bow
                      : item.edge     ? weight_of_a_long_edge
                                      : weight_of_a_path);
    if (!levelled_.is_vertex(id)) return;
    const int below = centre_over_own(id, &Item::down, &Item::up);
    const int own = std::max(below, centre_over_own(id, &Item::up, &Item::down));
    // One that is in line with a single neighbour has to follow that.
    if (!room_.anchors.empty() && own < 2)
      springs_.terms.push_back({{column(id), column(id), column(id)},
                                {1, 0, 0},
                                own == 0 ? weight_of_an_anchor : weight_of_a_loose_anchor,
                                room_.anchors[id]});
  }

  const LevelGraph& levelled_;
  const IdVector<ItemId, Item>& items_;
  const LevelRoom& room_;
  DisjointSets::Numbering columns_;
  IdVector<ItemId, int> place_{items_.size()};
  ItemPlaces packed_{items_.size()};
  Springs springs_;
};

/// The least slope at which a line from the origin clears a shape that stands so far along the row.
double slope_past(const Blob& shape, double distance, double clearance) {
  constexpr double steepest = 1.2;
  const Spot corner{distance - shape.core.high.x, shape.core.high.y};
  const double radius = shape.radius + clearance;
  if (corner.x <= radius) return steepest;
  const double tangent = std::sqrt(dot_product(corner, corner) - radius * radius);
  return std::min(steepest, (corner.x * corner.y + radius * tangent) / (corner.x * corner.x - radius * radius));
}

}  // namespace

std::optional<ItemPlaces> spread_levels(const LevelGraph& levelled, const LevelRoom& room) {
  for (const LinksOf to_parent : {&Item::up, &Item::down}) {
    if (std::optional<ItemPlaces> x = as_tidy_trees(levelled, room, to_parent)) return x;
  }
  return LevelSpreader(levelled, room).run();
}

std::vector<double> half_heights_of(const LevelGraph& levelled, const IdVector<VertexId, Blob>& shapes) {
  std::vector<double> half_heights(levelled.rows.size());
  for (const VertexId vertex : shapes.ids()) {
    double& half = half_heights[levelled.items[item_of(vertex)].level];
    half = std::max(half, shapes[vertex].hull().high.y);
  }
  return half_heights;
}

std::vector<double> level_gaps(const LevelGraph& levelled, const ItemPlaces& x, const IdVector<VertexId, Blob>& shapes,
                               double least, double least_free, double clearance, bool are_all_equal) {
  constexpr int neighbours_checked = 4;
  // The least slopes of the longest link, and the most that they may add to the least gap.
  constexpr double slope_of_a_fan = 0.3;
  constexpr double slope_of_a_mesh = 0.75;
  constexpr double slope_of_rings = 0.6;  // and at a field
  constexpr double most_for_slopes = 2.5;
  constexpr double least_for_a_mesh = 1.7;
  constexpr double nearly_equal = 1.6;
  const std::vector<double> half_heights = half_heights_of(levelled, shapes);
  std::vector<double> gaps;
  for (int level = 0; level + 1 < size_of(levelled.rows); ++level) {
    double gap = std::max(least, half_heights[level] + least_free + half_heights[level + 1]);
    for (const int side : {0, 1}) {
      std::vector<ItemId> row = levelled.rows[level + side];
      const LinksOf links = side == 0 ? &Item::down : &Item::up;
      int surplus = -size_of(levelled.rows[level]) - size_of(levelled.rows[level + 1]);
      for (const ItemId item : row) surplus += size_of(levelled.items[item].*links);
      std::erase_if(row, [&](ItemId item) { return !levelled.is_vertex(item); });
      for (int i = 0; i < size_of(row); ++i) {
        for (const LevelGraph::Link& link : levelled.items[row[i]].*links) {
          const double run = x[link.other] + link.other_port - x[row[i]] - link.own_port;
          const double slope = surplus > 0                          ? slope_of_a_mesh
                               : surplus == 0 || link.own_port != 0 ? slope_of_rings
                                                                    : slope_of_a_fan;
          gap = std::clamp(slope * std::abs(run), gap, std::max(gap, most_for_slopes * least));
          if (surplus > 0) gap = std::max(gap, least_for_a_mesh * least);
          for (int j = 1; j <= neighbours_checked; ++j) {
            const int next = run > 0 ? i + j : i - j;
            if (next < 0 || next >= size_of(row)) break;
            const Blob& shape = shapes[VertexId(row[next].index)];
            const double distance = std::abs(x[row[next]] - x[row[i]]);
            if (distance - shape.hull().high.x - clearance > std::abs(run)) break;
            gap = std::max(gap, slope_past(shape, distance, clearance) * std::abs(run) +
                                    (levelled.is_vertex(link.other) ? 0 : half_heights[level + 1 - side]));
          }
        }
      }
    }
    gaps.push_back(gap);
  }
  if (gaps.empty()) return gaps;
  const auto [narrowest, widest] = std::ranges::minmax(gaps);
  if (are_all_equal || widest <= nearly_equal * narrowest) std::ranges::fill(gaps, widest);
  return gaps;
}

}  // namespace fewlines
