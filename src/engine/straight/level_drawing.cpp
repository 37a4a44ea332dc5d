#include "engine/straight/level_drawing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "base/disjoint_sets.hpp"
#include "base/limits.hpp"
#include "engine/analyse/direction.hpp"
#include "engine/analyse/rules_builder.hpp"
#include "engine/grid/tighten.hpp"
#include "engine/search/effort.hpp"
#include "engine/straight/level_order.hpp"
#include "engine/straight/level_spacing.hpp"

namespace fewlines {
namespace {

using ItemPairs = std::vector<std::pair<ItemId, ItemId>>;

/// In pitches.
constexpr double nominal_radius = 0.26;
constexpr double least_level_gap = 1.25;
constexpr double farthest_port = 0.25;
/// The weight of a link in a column, which nothing should cross.
constexpr int weight_of_a_tie = 8;

/// Each edge that may advance, from its upper line to its lower one: as it is written, unless that closes a cycle.
std::vector<Separation> edges_downwards(const Problem& problem, const std::vector<int>& line_of, int lines,
                                        const std::vector<Separation>& orders) {
  std::vector<Separation> edges;
  std::vector<Separation> wished = orders;
  for (const EdgeId edge : problem.edges.ids()) {
    const Digraph::EdgeNeeds needs = edge_needs_of(problem, edge);
    Separation ends{line_of[problem.edges[edge].source.index], line_of[problem.edges[edge].target.index]};
    if (needs.likes_level || ends.low == ends.high) continue;
    edges.push_back(ends);
    if (!needs.arrow) wished.push_back(ends);
  }
  std::vector<int> ranks(lines);
  std::iota(ranks.begin(), ranks.end(), 0);
  for (const std::vector<Separation>* heeded : {&std::as_const(wished), &orders}) {
    const std::vector<int> order = topological_order(ranks, *heeded);
    for (int i = 0; i < size_of(order); ++i) ranks[order[i]] = i;
  }
  for (Separation& edge : edges) {
    if (ranks[edge.low] > ranks[edge.high]) std::swap(edge.low, edge.high);
  }
  return edges;
}

/// Gives each layer a line of its own at which it ends, and beyond which the next one begins. Returns how many lines
/// there are then.
int order_layers(const Problem& problem, const std::vector<int>& line_of, Heading flow,
                 std::vector<Separation>& orders) {
  int lines = size_of(line_of);
  for (const Placing& lanes : problem.placings) {
    std::vector<GroupId> layers = lanes.groups;
    if (lanes.way() != flow) std::ranges::reverse(layers);
    for (int i = 1; i < size_of(layers); ++i, ++lines) {
      for (const VertexId vertex : problem.placings[layers[i - 1].index].vertices)
        orders.push_back({line_of[vertex.index], lines, 0});
      for (const VertexId vertex : problem.placings[layers[i].index].vertices)
        orders.push_back({lines, line_of[vertex.index]});
    }
  }
  return lines;
}

/// Each component starts on the first level. Empty if an arrow contradicts the layers.
IdVector<VertexId, int> levels_of_vertices(const Problem& problem, const PlacingRules& rules, Heading flow) {
  const std::vector<int> line_of = lines_across(rules, flow);
  std::vector<Separation> orders = orders_along(rules, flow);
  for (Separation& order : orders) order = {line_of[order.low], line_of[order.high]};
  std::vector<int> pull(order_layers(problem, line_of, flow, orders));
  if (!lowest_positions(pull, orders)) return {};
  for (const Separation& edge : edges_downwards(problem, line_of, size_of(pull), orders)) {
    orders.push_back(edge);
    --pull[edge.low];
    ++pull[edge.high];
  }
  // The length of an edge that may run any way is measured from an extra line above both its ends.
  for (const Problem::EdgeFacts& edge : problem.edges) {
    if (edge.advance != Advance::free) continue;
    for (const VertexId end : {edge.source, edge.target}) {
      orders.push_back({size_of(pull), line_of[end.index], 0});
      ++pull[line_of[end.index]];
    }
    pull.push_back(-2);
  }
  std::vector<int> levels = lowest_positions(std::vector<int>(pull.size()), orders).value();
  tighten(levels, pull, orders, 0);
  DisjointSets components(size_of(levels));
  for (const Separation& order : orders) components.unite(order.low, order.high);
  std::map<int, int> tops;
  for (const int line : line_of) {
    int& top = tops.try_emplace(components.find(line), levels[line]).first->second;
    top = std::min(top, levels[line]);
  }
  IdVector<VertexId, int> result;
  for (const int line : line_of) result.add(levels[line] - tops[components.find(line)]);
  return result;
}

IdVector<DartId, double> ports_of(const Problem& problem, Heading reading) {
  IdVector<DartId, double> ports;
  double farthest = 1;
  for (const FieldPlace& field : field_places_of(problem.placings, 2 * problem.edges.size()))
    farthest = std::max(farthest, std::abs(ports[ports.add(depth_along(reading, field.middle))]));
  for (double& port : ports) port *= farthest_port / farthest;
  return ports;
}

/// The vertices of a column, and those of a wished line that runs along the flow.
EdgeList columns_of(const PlacingRules& rules, const IdVector<VertexId, int>& levels) {
  EdgeList pairs;
  for (const Relation& relation : rules.relations) {
    const bool ties = relation.kind == Relation::Kind::abreast || relation.kind == Relation::Kind::in_line;
    if (ties && relation.price == 0 && levels[relation.first] != levels[relation.second])
      pairs.emplace_back(relation.first, relation.second);
  }
  return pairs;
}

/// Those of the rows, and of the children in an expression.
ItemPairs wished_pairs(const Problem& problem, const PlacingRules& rules, const LevelGraph& levelled, Heading reading) {
  ItemPairs pairs;
  for (const Separation& order : orders_along(rules, reading))
    pairs.emplace_back(ItemId(order.low), ItemId(order.high));
  IdVector<VertexId, ItemId> last_child(problem.vertices.size());
  for (const EdgeId edge : IdRange<EdgeId>{problem.expression_edges}) {
    const ItemId child = levelled.paths[edge][1];
    if (const ItemId before = std::exchange(last_child[problem.edges[edge].source], child))
      pairs.emplace_back(before, child);
  }
  std::erase_if(
      pairs, [&](const auto& pair) { return levelled.items[pair.first].level != levelled.items[pair.second].level; });
  return pairs;
}

/// To multiples of a grain from the middle, so that a mirror image stays one.
void round_places(ItemPlaces& x, int vertices, double grain) {
  constexpr double bias = 0.03;
  const auto [low, high] = std::minmax_element(x.begin(), x.begin() + vertices);
  const double middle = (*low + *high) / 2;
  for (double& place : x) place = std::round((place - middle) / grain + (place < middle ? -bias : bias)) * grain;
}

/// Vertices come to stand on half pitches, as an author would set them, unless they are centred on others.
std::optional<ItemPlaces> places_in_pitches(const LevelGraph& levelled, ItemPairs ties, IdVector<EdgeId, bool> returns,
                                            bool is_coarse) {
  LevelRoom room{ItemPlaces(levelled.items.size()), 1, 0.75, 0.4, 0.5, std::move(ties), {}, std::move(returns)};
  std::optional<ItemPlaces> x = spread_levels(levelled, room);
  if (!x) return x;
  round_places(*x, levelled.vertex_count, 0.5);
  if (is_coarse) return x;
  room.anchors = std::move(*x);
  room.beside_a_pass = 0.625;
  room.between_passes = 0.25;
  x = spread_levels(levelled, room);
  if (x) round_places(*x, levelled.vertex_count, 1.0 / lines_per_pitch);
  return x;
}

}  // namespace

bool has_plain_groups(const Problem& problem, std::optional<Heading> flow) {
  const auto is_plain = [&](const Placing& placing) {
    return placing.kind != Placing::Kind::lanes || (flow && is_horizontal(placing.way()) == is_horizontal(*flow) &&
                                                    std::ranges::count(placing.groups, GroupId()) == 0);
  };
  const auto keeps_flow = [&](const Problem::EdgeFacts& edge) { return !edge.flow || edge.flow == flow; };
  return !problem.has_frame_ends() && std::ranges::all_of(problem.placings, is_plain) &&
         std::ranges::all_of(problem.edges, keeps_flow);
}

std::optional<Drawing> drawing_in_levels(const Problem& problem, const Goal& goal, bool is_coarse) {
  Problem without_layers = problem;
  std::erase_if(without_layers.placings, [](const Placing& placing) { return placing.kind == Placing::Kind::lanes; });
  const std::optional<PlacingRules> rules = RulesBuilder(without_layers, goal).rules_for(without_layers);
  if (!rules) return std::nullopt;
  const Heading flow = goal.downstream();
  const Heading reading = reading_across(flow);
  const IdVector<VertexId, int> levels = levels_of_vertices(problem, *rules, flow);
  if (levels.empty()) return std::nullopt;

  EdgeList edges;
  IdVector<EdgeId, int> weights;
  long long passes = 0;
  for (const Problem::EdgeFacts& edge : problem.edges) {
    edges.emplace_back(edge.source, edge.target);
    weights.add(edge.is_hidden ? 0 : 1);
    passes += std::max(0, std::abs(levels[edge.source] - levels[edge.target]) - 1);
  }
  if (passes > limits::level_passes)
    throw InputError(
        problem.span,
        fmt::format("the straight edges of this graph pass levels more than {} times", limits::level_passes),
        "draw a part of it");
  // Unseen links keep columns from crossing each other. For a single one they would only take room.
  const EdgeList columns = columns_of(*rules, levels);
  DisjointSets in_column(problem.vertices.size());
  for (const auto& [first, second] : columns) in_column.unite(first.index, second.index);
  const bool has_several = std::ranges::any_of(columns, [&](const auto& pair) {
    return in_column.find(pair.first.index) != in_column.find(columns[0].first.index);
  });
  if (has_several) std::ranges::copy(columns, std::back_inserter(edges));
  weights.resize(size_of(edges), weight_of_a_tie);
  IdVector<DartId, double> ports = ports_of(problem, reading);
  ports.resize(2 * size_of(edges));
  LevelGraph levelled = level_graph_of({problem.vertices.size(), edges}, levels, rules->needs.nesting, ports, weights);
  for (const VertexId vertex : problem.vertices.ids())
    levelled.items[item_of(vertex)].places = problem.vertices[vertex].places;

  LevelOrder order = order_levels(levelled, wished_pairs(problem, *rules, levelled, reading),
                                  Effort(goal.effort, 2 * levelled.items.size(), 1).levelling().steps);
  if (order.crossings > limits::crossings) throw too_dense(problem.span);
  if (!order.is_as_wished) return std::nullopt;
  levelled.rows = std::move(order.rows);
  ItemPairs ties;
  for (const auto& [first, second] : columns) ties.emplace_back(item_of(first), item_of(second));
  IdVector<EdgeId, bool> returns;
  for (const EdgeId edge : problem.edges.ids()) {
    const DartId arrow = edge_needs_of(problem, edge).arrow;
    const int advance = levels[problem.edges[edge].target] - levels[problem.edges[edge].source];
    returns.add(arrow && (is_forward(arrow) ? advance : -advance) < 0);
  }
  const std::optional<ItemPlaces> x = places_in_pitches(levelled, std::move(ties), std::move(returns), is_coarse);
  if (!x) return std::nullopt;

  const IdVector<VertexId, Blob> shapes(levelled.vertex_count, {{}, nominal_radius});
  const std::vector<double> gaps =
      level_gaps(levelled, *x, shapes, is_coarse ? 1 : least_level_gap, 0, nominal_radius / 2, true);
  const int lines = is_coarse ? 2 : lines_per_pitch;
  const int gap = gaps.empty() ? 0 : static_cast<int>(std::ceil(gaps.front() * lines));
  const auto point_of = [&](ItemId item) {
    return step(reading) * static_cast<int>(std::lround((*x)[item] * lines)) +
           step(flow) * (gap * levelled.items[item].level);
  };
  Drawing drawing{{}, IdVector<EdgeId, std::vector<Point>>(problem.edges.size())};
  for (const VertexId vertex : problem.vertices.ids())
    drawing.vertices.add({point_of(item_of(vertex)), point_of(item_of(vertex))});
  for (const EdgeId edge : IdRange<EdgeId>{is_coarse ? 0 : problem.edges.size()})
    std::ranges::transform(levelled.paths[edge], std::back_inserter(drawing.edges[edge]), point_of);
  return drawing;
}

}  // namespace fewlines
