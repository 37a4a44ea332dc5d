#include "engine/improve/settle.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "engine/route/frames.hpp"
#include "engine/route/grid_lines.hpp"

namespace fewlines {
namespace {

/// So many new lines fit between two old ones, where they push nothing else away.
constexpr int fineness = 4096;

/// Places the vertices of a drawing along x. What must stay in line is one bar.
class Settler {
 public:
  /// The drawing is turned so that `way` points east.
  Settler(const PlacingRules& rules, Heading way, Drawing& cells)
      : rules_(rules),
        graph_(rules.needs.graph),
        nesting_(rules.needs.nesting),
        way_(way),
        cells_(cells),
        unit_of_(graph_.vertex_count()) {}

  /// What stands in line meets at its median.
  bool meet_relations() {
    std::vector<std::vector<int>> lines(graph_.vertex_count());
    const std::vector<int> line_of = lines_across(rules_, way_);
    for (const VertexId vertex : graph_.vertices()) lines[line_of[vertex.index]].push_back(at(vertex).x);
    for (std::vector<int>& line : lines) std::ranges::sort(line);
    for (const int line : line_of) wanted_.push_back(lines[line][lines[line].size() / 2] * fineness);
    return move();
  }

  /// Puts side by side whatever shares a row and lies directly in one of the `regions`. A group there keeps its shape.
  bool part_within(const std::vector<GroupId>& regions) {
    for (const VertexId vertex : graph_.vertices()) wanted_.push_back(at(vertex).x * fineness);
    std::map<GroupId, std::vector<Item>> items;
    for (const GroupId region : regions) items[region];
    std::map<GroupId, Box> hulls;
    for (const VertexId vertex : graph_.vertices()) {
      GroupId region = nesting_.group_of[vertex];
      while (region && !items.contains(region)) region = nesting_.parent[region];
      if (!items.contains(region)) continue;
      const GroupId unit = unit_of_[vertex] = nesting_.child_with(region, vertex);
      Box& hull = hulls.try_emplace(unit, cells_.vertices[vertex]).first->second;
      hull = including(hull, at(vertex));
      if (unit) bars_[unit][at(vertex).x];
      if (!unit) items[region].push_back({cells_.vertices[vertex], vertex.index, vertex.index});
    }
    for (const EdgeId edge : graph_.edges()) {
      const GroupId unit = unit_around(edge);
      std::vector<Point>& route = cells_.edges[edge];
      if (unit && !std::ranges::all_of(route, [&](Point point) { return holds(hulls[unit], point); })) route.clear();
      for (int i = 0; i < size_of(route) && unit; ++i) bars_[unit][route[i].x];
    }
    for (auto& [unit, bars] : bars_) {
      const int first = size_of(wanted_);
      for (auto& [x, bar] : bars) {
        bar = size_of(wanted_);
        wanted_.push_back(x * fineness);
        if (bar > first) separations_.push_back({bar - 1, bar});
      }
      items[nesting_.parent[unit]].push_back({hulls[unit], first, size_of(wanted_) - 1, unit});
    }
    for (const auto& [region, siblings] : items) part(siblings);
    return move();
  }

 private:
  struct Item {
    Box hull;
    int first_bar;
    int last_bar;
    GroupId group = {};

    int middle() const { return (hull.low.x + hull.high.x) / 2; }
  };

  Point at(VertexId vertex) const { return cells_.vertices[vertex].low; }
  int bar_of(VertexId vertex) const {
    return unit_of_[vertex] ? bars_.at(unit_of_[vertex]).at(at(vertex).x) : vertex.index;
  }
  GroupId unit_around(EdgeId edge) const {
    const GroupId unit = unit_of_[graph_.origin(forward(edge))];
    return unit == unit_of_[graph_.target(forward(edge))] ? unit : GroupId();
  }

  /// In the order of their middles, unless a row says otherwise. A group that meets a stranger draws in to its middle.
  void part(const std::vector<Item>& items) {
    std::map<int, int> item_of;
    std::vector<int> middles;
    for (const Item& item : items) {
      const auto is_met = [&](const Item& other) { return &other != &item && meet(item.hull, other.hull); };
      const bool draws_in = item.group && std::ranges::any_of(items, is_met);
      for (int bar = item.first_bar; bar <= item.last_bar; ++bar) {
        item_of[bar] = size_of(middles);
        if (draws_in) wanted_[bar] = item.middle() * fineness + 1;
      }
      middles.push_back(item.middle());
    }
    std::vector<Separation> orders;
    for (const Separation order : orders_) {
      const auto low = item_of.find(bar_of(VertexId(order.low)));
      const auto high = item_of.find(bar_of(VertexId(order.high)));
      if (low != item_of.end() && high != item_of.end() && low->second != high->second)
        orders.push_back({low->second, high->second});
    }
    std::vector<Shadow> shadows;
    for (const int item : topological_order(middles, orders))
      shadows.push_back({item, items[item].hull.low.y, items[item].hull.high.y});
    for (const Separation pair : visible_pairs(shadows))
      separations_.push_back({items[pair.low].last_bar, items[pair.high].first_bar});
  }

  bool move() {
    DisjointSets bars(size_of(wanted_));
    std::map<int, int> on_line;
    const std::vector<int> line_of = lines_across(rules_, way_);
    for (const VertexId vertex : graph_.vertices())
      bars.unite(bar_of(vertex), on_line.try_emplace(line_of[vertex.index], bar_of(vertex)).first->second);
    for (const Separation order : orders_)
      separations_.push_back({bar_of(VertexId(order.low)), bar_of(VertexId(order.high))});
    for (Separation& one : separations_) one = {bars.find(one.low), bars.find(one.high)};
    for (int bar = 0; bar < size_of(wanted_); ++bar)
      wanted_[bars.find(bar)] = std::max(wanted_[bars.find(bar)], wanted_[bar]);
    const std::optional<std::vector<int>> x = lowest_positions(wanted_, separations_);
    if (!x) return false;

    const auto moved = [&](VertexId vertex) { return Point{(*x)[bars.find(bar_of(vertex))], at(vertex).y}; };
    for (const EdgeId edge : graph_.edges()) {
      const GroupId unit = unit_around(edge);
      std::vector<Point>& route = cells_.edges[edge];
      for (Point& point : route) point.x = unit ? (*x)[bars.find(bars_.at(unit).at(point.x))] : point.x * fineness;
      route = with_ends(std::move(route), moved(graph_.origin(forward(edge))), moved(graph_.target(forward(edge))));
    }
    for (const VertexId vertex : graph_.vertices()) cells_.vertices[vertex] = spanning(moved(vertex), moved(vertex));
    cells_ = without_empty_lines(std::move(cells_));
    return true;
  }

  const PlacingRules& rules_;
  const Graph& graph_;
  const Nesting& nesting_;
  Heading way_;
  Drawing& cells_;
  std::vector<Separation> orders_ = orders_along(rules_, way_);
  IdVector<VertexId, GroupId> unit_of_;         ///< the group that it moves with
  std::map<GroupId, std::map<int, int>> bars_;  ///< of those groups, by x; the vertices are the first bars
  std::vector<int> wanted_;
  std::vector<Separation> separations_;
};

/// The groups by their depth, the deepest first, and last the figure.
std::vector<std::vector<GroupId>> regions_by_depth(const Nesting& nesting) {
  std::vector<std::vector<GroupId>> regions{{GroupId()}};
  IdVector<GroupId, int> depth;
  for (const GroupId parent : nesting.parent) {
    const GroupId group = depth.add(parent ? depth[parent] + 1 : 1);
    regions.resize(std::max(size_of(regions), depth[group] + 1));
    regions[depth[group]].push_back(group);
  }
  std::ranges::reverse(regions);
  return regions;
}

/// Each comes to lie just beyond the one before. One that no edge ties to another starts level with that, too.
void line_up_lanes(const Placing& lanes, const RouteNeeds& needs, Drawing& model) {
  std::optional<Box> before;
  for (int i = 0; i < size_of(lanes.groups); ++i) {
    const auto is_in = [&](VertexId vertex) {
      return lanes.groups[i] ? needs.nesting.holds(lanes.groups[i], vertex) : vertex == lanes.vertices[i];
    };
    std::vector<VertexId> members;
    Box hull = model.vertices[lanes.vertices[i]];
    bool is_tied = false;
    for (const VertexId vertex : model.vertices.ids()) {
      if (!is_in(vertex)) continue;
      hull = united(hull, model.vertices[members.emplace_back(vertex)]);
      for (const DartId dart : needs.graph.darts(vertex))
        is_tied = is_tied || (lanes.groups[i] && !needs.frame_at(dart) && !is_in(needs.graph.target(dart)));
    }
    Point shift = before ? step(lanes.way()) * (1 - distance_beyond(*before, lanes.way(), hull)) : Point();
    const Heading start = opposite(reading_across(lanes.way()));
    if (before && !is_tied) shift = shift + on_side(*before, start, {}) - on_side(hull, start, {});
    for (const VertexId vertex : members)
      model.vertices[vertex] = {model.vertices[vertex].low + shift, model.vertices[vertex].low + shift};
    before = {hull.low + shift, hull.high + shift};
  }
}

/// Vertices become points, and the edges of wished lines bind their ends as they run now.
void prepare(PlacingRules& rules, Drawing& model) {
  const Graph& graph = rules.needs.graph;
  model.frames = {};
  for (Box& box : model.vertices) box.high = box.low;
  for (const EdgeId edge : graph.edges()) {
    const VertexId from = graph.origin(forward(edge));
    const VertexId to = graph.target(forward(edge));
    if (rules.needs.edges[edge].is_straight && model.edges[edge].size() == 2) {
      const Heading way = heading_of(model, forward(edge));
      rules.relations.insert(rules.relations.end(), {{Relation::Kind::beyond, from, to, way},
                                                     {Relation::Kind::abreast, from, to, turned_right(way, 1)}});
    }
    model.edges[edge] = with_ends(std::move(model.edges[edge]), model.vertices[from].low, model.vertices[to].low);
  }
}

}  // namespace

Drawing with_posts(const PlacingRules& rules, Drawing model) {
  if (rules.low_posts.empty()) return model;
  const Graph& graph = rules.needs.graph;
  Nesting nesting = rules.needs.nesting;
  const int count = model.vertices.size();
  for (Box& box : model.vertices) box.high = box.low;
  for (const Placing& lanes : nesting.lanes) line_up_lanes(lanes, rules.needs, model);
  for (std::vector<Point>& route : model.edges) route.clear();

  model.vertices.resize(graph.vertex_count());
  for (int post = count; post < graph.vertex_count(); ++post) nesting.group_of[VertexId(post)] = {};
  model = with_frames(graph, nesting, std::move(model));
  for (const GroupId group : rules.low_posts.ids()) {
    const VertexId low = rules.low_posts[group];
    if (!low) continue;
    model.vertices[low] = spanning(model.frames[group].low, model.frames[group].low);
    model.vertices[VertexId(low.index + 1)] = spanning(model.frames[group].high, model.frames[group].high);
  }
  model.frames = {};
  return model;
}

std::optional<Drawing> settled(PlacingRules rules, Drawing model) {
  prepare(rules, model);
  model = without_empty_lines(std::move(model));
  const Nesting& nesting = rules.needs.nesting;
  const Places places = places_in(model);
  const auto is_met = [&](const Relation& relation) { return relation.price > 0 || lack_of(relation, places) == 0; };
  if (std::ranges::all_of(rules.relations, is_met) &&
      !fault_in_frames(nesting, with_frames(rules.needs.graph, nesting, model)))
    return model;

  const auto along = [&](Heading way, Drawing& cells, auto settle) {
    cells = placed(std::move(cells), false, index_of(way) - 1);
    const bool has_settled = settle(Settler(rules, way, cells));
    cells = placed(std::move(cells), false, 1 - index_of(way));
    return has_settled;
  };
  const Heading down = rules.needs.flow.value_or(Heading::south);
  const Heading across = reading_across(down);
  for (const Heading way : {down, across}) {
    const auto binds = [&](const Relation& relation) {
      return !is_met(relation) && is_horizontal(relation.way) == is_horizontal(way);
    };
    if (std::ranges::any_of(rules.relations, binds) &&
        !along(way, model, [](Settler settler) { return settler.meet_relations(); }))
      return std::nullopt;
  }
  for (const std::vector<GroupId>& regions : regions_by_depth(nesting)) {
    const auto part = [&](Settler settler) { return settler.part_within(regions); };
    if (!along(across, model, part) && !along(down, model, part)) return std::nullopt;
  }
  return model;
}

}  // namespace fewlines
