#include "engine/straight/place_prices.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/legs.hpp"

namespace fewlines {
namespace {

constexpr double price_of_a_crossing = 9;
constexpr double price_of_a_segment = 1;
constexpr double price_of_a_wish = 60;
constexpr double price_of_stress = 1.6;
constexpr double price_of_a_diagonal = 0.1;
constexpr double price_of_another_slope = 0.2;
constexpr double price_of_a_narrow_angle = 4;
constexpr double price_of_grazing = 80;
constexpr double price_of_lineups_askew = 12;
constexpr double price_of_uneven_gaps = 2;
constexpr double price_of_a_skewed_triangle = 2;

constexpr double least_gap_to_an_edge = 0.35;
/// The page would have to grow several times over to show a smaller one.
constexpr double grazing_gap = 0.18;
constexpr double least_gap_to_a_vertex = 0.7;
constexpr double least_gap_to_a_frame = 0.9;
constexpr double least_between_lineups = 1.5;
/// That of 30 degrees.
constexpr double narrow_cosine = 0.866;

/// Rises without bound, but slowly enough that a crowded start can be undone.
double price_of_gap(double gap, double least) {
  constexpr double touching = 1e-12;
  return gap >= least ? 0
                      : 1 + 8 * (1 - gap / least) + 10 * (std::sqrt(std::sqrt(least / std::max(gap, touching))) - 1);
}

double price_of_passing(Spot from, Spot to, Spot vertex) {
  const Spot way = to - from;
  const double aside = cross_product(way, vertex - from);
  if (aside * aside > least_gap_to_an_edge * least_gap_to_an_edge * dot_product(way, way)) return 0;
  const double gap = distance_of({from, to}, vertex);
  return price_of_gap(gap, least_gap_to_an_edge) + price_of_grazing * std::max(0.0, 1 - gap / grazing_gap);
}

bool do_cross(Spot a, Spot b, Spot c, Spot d) {
  return cross_product(b - a, c - a) * cross_product(b - a, d - a) < 0 &&
         cross_product(d - c, a - c) * cross_product(d - c, b - c) < 0;
}

}  // namespace

PlacePricer::PlacePricer(const PlacingRules& rules, const std::vector<Placing>& placings, const Distances& distances,
                         bool may_cross)
    : rules_(rules),
      distances_(distances),
      neighbours_(distances.size()),
      has_wishes_(rules.constraints.oriented || std::ranges::count(rules.constraints.straight, true) > 0),
      crossing_price_(may_cross ? price_of_a_crossing : forbidding),
      straight_bonus_(price_of_a_segment * (rules.layout == Layout::bends   ? 0
                                            : rules.layout == Layout::cover ? 2
                                                                            : 1)) {
  const Graph& graph = rules.needs.graph;
  for (const EdgeId edge : graph.edges()) {
    const VertexId source = graph.origin(forward(edge));
    const VertexId target = graph.target(forward(edge));
    if (rules.needs.edges[edge].is_hidden || std::ranges::count(neighbours_[source], target) > 0) continue;
    edges_.emplace_back(source, target);
    neighbours_[source].push_back(target);
    neighbours_[target].push_back(source);
  }
  in_triangle_.resize(neighbours_.size());
  for (const auto& [source, target] : edges_) {
    const std::vector<VertexId>& around = neighbours_[source];
    if (std::max(around.size(), neighbours_[target].size()) > 3 ||
        std::ranges::find_first_of(around, neighbours_[target]) == around.end())
      continue;
    in_triangle_[source].push_back(target);
    in_triangle_[target].push_back(source);
  }
  for (const Placing::Kind kind : {Placing::Kind::row, Placing::Kind::column}) {
    const Placing* before = nullptr;
    for (const Placing& lineup : placings) {
      if (lineup.kind != kind) continue;
      if (before != nullptr && std::ranges::find_first_of(lineup.vertices, before->vertices) == lineup.vertices.end())
        side_by_side_.emplace_back(*before, lineup);
      before = &lineup;
      if (lineup.is_ordered) lineups_.push_back(lineup);
    }
  }
  std::ranges::copy_if(rules.relations, std::back_inserter(orders_), [](const Relation& relation) {
    return relation.kind == Relation::Kind::beyond && relation.price == 0;
  });
}

double PlacePricer::price_of_angle(VertexId apex, VertexId one, VertexId other, const VertexSpots& at) const {
  const Spot first = at[one] - at[apex];
  const Spot second = at[other] - at[apex];
  const double product = dot_product(first, second);
  if (product <= 0) return product < 0 && cross_product(first, second) == 0 ? -straight_bonus_ : 0;
  const double cosine = product / std::sqrt(dot_product(first, first) * dot_product(second, second));
  const double narrowness = std::max(0.0, (cosine - narrow_cosine) / (1 - narrow_cosine));
  return price_of_a_narrow_angle * narrowness * narrowness;
}

PlacePricer::Terms PlacePricer::terms_at(VertexId vertex, const VertexSpots& at) const {
  Terms terms;
  const Spot own = at[vertex];
  const std::vector<VertexId>& neighbours = neighbours_[vertex];
  for (const VertexId other : at.ids()) {
    if (other == vertex) continue;
    const double distance = length_of(at[other] - own);
    const double ideal = distances_[vertex][other];
    const double ratio = std::max(distance / ideal, 0.05);
    terms.of_two +=
        price_of_gap(distance, least_gap_to_a_vertex) + price_of_stress * (ratio + 1 / ratio - 2) / (ideal * ideal);
    for (const VertexId next : neighbours)
      terms.of_three += next == other ? 0 : price_of_passing(own, at[next], at[other]);
  }
  for (const auto& [source, target] : edges_) {
    if (source == vertex || target == vertex) continue;
    terms.of_three += price_of_passing(at[source], at[target], own);
    for (const VertexId next : neighbours)
      terms.crossings += next != source && next != target && do_cross(at[source], at[target], own, at[next]) ? 1 : 0;
  }
  for (const VertexId next : neighbours) {
    const Spot way = at[next] - own;
    if (std::ranges::count(in_triangle_[vertex], next) > 0)
      terms.of_two += price_of_a_skewed_triangle * std::abs(length_of(way) - 1);
    terms.of_two += way.x == 0 || way.y == 0             ? 0
                    : std::abs(way.x) == std::abs(way.y) ? price_of_a_diagonal
                                                         : price_of_another_slope;
    for (const VertexId other : neighbours)
      terms.of_three += other < next ? price_of_angle(vertex, next, other, at) : 0;
    for (const VertexId other : neighbours_[next])
      terms.of_three += other != vertex ? price_of_angle(next, vertex, other, at) : 0;
  }
  return terms;
}

double PlacePricer::around(VertexId vertex, const VertexSpots& at) const {
  const Terms terms = terms_at(vertex, at);
  return terms.of_two + terms.of_three + crossing_price_ * terms.crossings;
}

double PlacePricer::total(const VertexSpots& at) const {
  double price = of_placings(at);
  for (const VertexId vertex : at.ids()) {
    const Terms terms = terms_at(vertex, at);
    price += terms.of_two / 2 + terms.of_three / 3 + crossing_price_ * terms.crossings / 4;
  }
  return price;
}

int PlacePricer::crossings(const VertexSpots& at) const {
  int ends = 0;
  for (const VertexId vertex : at.ids()) ends += terms_at(vertex, at).crossings;
  return ends / 4;
}

bool PlacePricer::has_grazing(const VertexSpots& at) const {
  for (const auto& [source, target] : edges_) {
    for (const VertexId vertex : at.ids()) {
      if (vertex != source && vertex != target && distance_of({at[source], at[target]}, at[vertex]) < grazing_gap / 2)
        return true;
    }
  }
  return false;
}

double PlacePricer::price_of_frames(const VertexSpots& at) const {
  const Nesting& nesting = rules_.needs.nesting;
  IdVector<GroupId, std::optional<Rect>> hulls(nesting.parent.size());
  for (const VertexId vertex : at.ids()) {
    const Rect own{at[vertex], at[vertex]};
    for (GroupId group = nesting.group_of[vertex]; group; group = nesting.parent[group])
      hulls[group] = united(hulls[group].value_or(own), own);
  }
  double misses = 0;
  const auto keep_apart = [&](Rect one, Rect other) {
    if (const double lack = least_gap_to_a_frame - gap_between(one, other); lack > 0) misses += 0.2 + lack / 2;
  };
  for (const GroupId group : hulls.ids()) {
    for (const VertexId vertex : at.ids()) {
      if (!nesting.holds(group, vertex)) keep_apart(*hulls[group], {at[vertex], at[vertex]});
    }
    for (GroupId other(0); other < group; ++other.index) {
      if (nesting.parent[other] == nesting.parent[group]) keep_apart(*hulls[group], *hulls[other]);
    }
  }
  return misses;
}

double PlacePricer::of_placings(const VertexSpots& at) const {
  const auto middle_of = [&](const Placing& lineup) {
    return part_way(at[lineup.vertices.front()], at[lineup.vertices.back()], 0.5);
  };
  double price = of_wishes(at);
  for (const Placing& lineup : lineups_) {
    for (auto vertex = lineup.vertices.begin(); vertex + 2 < lineup.vertices.end(); ++vertex)
      price += price_of_uneven_gaps * length_of(at[vertex[0]] + at[vertex[2]] - at[vertex[1]] * 2);
  }
  for (const auto& [first, second] : side_by_side_) {
    const Spot apart = middle_of(second) - middle_of(first);
    const double advance = dot_product(apart, unit_vector(reading_across(first.way())));
    price +=
        price_of_lineups_askew * (std::abs(apart.*along(first.way())) + std::max(0.0, least_between_lineups - advance));
  }
  return price;
}

double PlacePricer::of_wishes(const VertexSpots& at) const {
  double misses = rules_.needs.nesting.parent.empty() ? 0 : price_of_frames(at);
  for (const Relation& order : orders_) {
    const double advance = dot_product(unit_vector(order.way), at[order.second] - at[order.first]);
    misses += advance > 0 ? 0 : 1 - advance;
  }
  if (has_wishes_) {
    const Graph& graph = rules_.needs.graph;
    IdVector<DartId, Spot> onward(graph.dart_count());
    for (const DartId dart : graph.darts()) onward[dart] = at[graph.target(dart)];
    misses += misses_of(graph, rules_.constraints, at, onward);
  }
  return price_of_a_wish * misses;
}

}  // namespace fewlines
