#include "engine/analyse/soft_relations.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "engine/problem/taste.hpp"

namespace fewlines {
namespace {

void add_facing(Placing::Kind kind, const std::vector<Placing>& placings, const IdVector<EdgeId, bool>& is_arrow,
                PlacingRules& rules) {
  const Graph& graph = rules.needs.graph;
  std::vector<const Placing*> lineups;
  IdVector<VertexId, int> lineup_of(graph.vertex_count(), -1);
  for (const Placing& placing : placings) {
    if (placing.kind != kind) continue;
    for (const VertexId vertex : placing.vertices) lineup_of[vertex] = size_of(lineups);
    lineups.push_back(&placing);
  }
  if (lineups.size() < 2) return;
  const bool has_crosswise_lineup = std::ranges::any_of(
      placings, [&](const Placing& other) { return other.is_lineup() && other.kind != kind && !other.is_implied; });
  const Heading along = lineups.front()->way();
  const Heading across = reading_across(along);
  const std::vector<int> line_of = lines_across(rules, across);
  // As a side of a bipartite graph is: in order, and with no edge, loop or other wish along it.
  std::vector<bool> is_bare;
  for (const Placing* lineup : lineups) {
    const auto is_plain = [&](VertexId vertex) {
      const auto stays = [&](DartId dart) { return lineup_of[graph.target(dart)] == lineup_of[vertex]; };
      return std::ranges::none_of(graph.darts(vertex), stays) &&
             std::ranges::max(rules.needs.vertices[vertex].loop_sides) == 0;
    };
    is_bare.push_back(lineup->is_ordered && !has_crosswise_lineup && !rules.constraints.oriented &&
                      std::ranges::all_of(lineup->vertices, is_plain));
  }
  std::set<std::pair<int, int>> facing;
  for (const DartId dart : graph.darts()) {
    const VertexId from = graph.origin(dart);
    const VertexId to = graph.target(dart);
    if (lineup_of[from] < 0 || lineup_of[from] >= lineup_of[to] || line_of[from.index] == line_of[to.index]) continue;
    const bool are_neighbours = lineup_of[to] == lineup_of[from] + 1;
    RouteNeeds& needs = rules.needs;
    // An arrow has its way already, or closes a loop.
    const bool is_free = !is_arrow[edge_of(dart)] && (!needs.flow || needs.flow == across);
    if (are_neighbours && is_free && !needs.sides[dart] && !needs.sides[reversed(dart)]) {
      needs.edges[edge_of(dart)].one_way_along = across;
      if (is_bare[lineup_of[from]] && is_bare[lineup_of[to]] && !needs.edges[edge_of(dart)].is_straight) {
        needs.sides[dart] = across;
        needs.sides[reversed(dart)] = opposite(across);
      }
    }
    if (!facing.emplace(lineup_of[from], lineup_of[to]).second) continue;
    const Placing& first = *lineups[lineup_of[from]];
    const Placing& second = *lineups[lineup_of[to]];
    rules.relations.push_back({Relation::Kind::apart, from, to, across, taste::lineups_on_one_line});
    if (!are_neighbours || !first.is_ordered || !second.is_ordered) continue;
    rules.relations.push_back({Relation::Kind::not_behind, from, to, across, taste::lineups_out_of_order});
    for (int i = 0; i < size_of(first.vertices) && first.vertices.size() == second.vertices.size(); ++i)
      rules.relations.push_back(
          {Relation::Kind::abreast, first.vertices[i], second.vertices[i], along, taste::lineups_offset});
  }
}

}  // namespace

void add_reading_order(const Problem& problem, std::vector<Relation>& relations) {
  for (const Problem::EdgeFacts& edge : problem.edges) {
    if (edge.flow) continue;
    const bool is_backwards = edge.arrows.at_source && !edge.arrows.at_target;
    for (const Heading way : {Heading::east, Heading::south}) {
      relations.push_back({Relation::Kind::not_behind, edge.source, edge.target, is_backwards ? opposite(way) : way,
                           edge.arrows.is_one_way() ? 2 * taste::out_of_reading_order : 1});
    }
  }
}

void add_sibling_order(const Digraph& digraph, const Course& course, const Flows& flows,
                       std::vector<Relation>& relations) {
  const Graph& graph = digraph.graph;
  for (const VertexId vertex : graph.vertices()) {
    std::map<std::pair<bool, Heading>, VertexId> previous;  // of those that its arrows lead to, and come from
    std::vector<DartId> darts(graph.darts(vertex).begin(), graph.darts(vertex).end());
    std::ranges::sort(darts, {}, [&](DartId dart) { return digraph.order_of(dart); });
    for (const DartId dart : darts) {
      if (!flows[edge_of(dart)]) continue;
      const Heading flow = *flows[edge_of(dart)];
      const Digraph::EdgeNeeds& edge = digraph.edges[edge_of(dart)];
      const VertexId next = graph.target(dart);
      if (edge.likes_level && is_forward(dart))
        relations.push_back({Relation::Kind::abreast, vertex, next, flow, taste::aside_not_level});
      if (!edge.arrow || course.edges[edge_of(dart)].returns) continue;
      const VertexId before = std::exchange(previous[{edge.arrow == dart, flow}], next);
      if (!before || before == next) continue;
      const LevelWishes wishes = digraph.vertices[vertex].wishes;
      const bool are_children = (edge.leads_to_child && is_forward(dart)) ||
                                (edge.arrow == dart ? wishes.orders_leaving : wishes.orders_entering);
      const bool are_leaves = graph.degree(before) == 1 && graph.degree(next) == 1;
      relations.push_back({Relation::Kind::beyond, before, next, reading_across(flow),
                           are_children ? taste::children_out_of_order
                           : are_leaves ? taste::leaves_out_of_order
                                        : taste::out_of_reading_order});
      relations.push_back({Relation::Kind::abreast, before, next, flow,
                           are_children || are_leaves ? taste::leaves_on_two_levels : taste::siblings_on_two_levels});
    }
  }
}

void add_likeness(const Digraph& digraph, const Course& course, Heading flow, std::vector<Relation>& relations) {
  const Graph& graph = digraph.graph;
  for (const auto& [darts, are_equal] : course.twins) {
    for (int i = 0; 2 * i + 1 < size_of(darts); ++i)
      relations.push_back({Relation::Kind::flanking, graph.target(darts[i]), graph.target(darts.end()[-1 - i]),
                           reading_across(flow), taste::lopsided_twins, graph.origin(darts[i])});
  }
  for (const std::vector<VertexId>& peers : course.peers) {
    for (int i = 1; i < size_of(peers); ++i)
      relations.push_back({Relation::Kind::abreast, peers[i - 1], peers[i], flow, taste::leaves_on_two_levels});
  }
  std::set<LevelWishes::Level> seen{LevelWishes::Level::any};
  for (const VertexId vertex : graph.vertices()) {
    const LevelWishes wishes = digraph.vertices[vertex].wishes;
    if (!seen.insert(wishes.level).second) continue;
    for (const VertexId other : graph.vertices()) {
      if (digraph.vertices[other].wishes.level == wishes.level) continue;
      relations.push_back({wishes.is_alone ? Relation::Kind::beyond : Relation::Kind::not_behind, vertex, other,
                           wishes.level == LevelWishes::Level::first ? flow : opposite(flow),
                           taste::off_its_end_level});
    }
  }
}

void add_group_order(const std::vector<Placing>& placings, PlacingRules& rules) {
  const Nesting& nesting = rules.needs.nesting;
  const Heading across = reading_across(rules.needs.flow.value_or(Heading::south));
  std::map<GroupId, VertexId> last_in;
  for (const GroupId group : nesting.parent.ids()) {
    const VertexId member = placings[group.index].vertices.front();
    if (nesting.is_lane[group]) continue;
    if (const VertexId before = std::exchange(last_in[nesting.parent[group]], member))
      rules.relations.push_back({Relation::Kind::not_behind, before, member, across, taste::groups_out_of_order});
  }
}

void add_facing_lineups(const Problem& problem, PlacingRules& rules) {
  IdVector<EdgeId, bool> is_arrow;
  for (const Problem::EdgeFacts& edge : problem.edges)
    is_arrow.add((rules.needs.flow || edge.flow) && (edge.arrows.is_one_way() || edge.advance == Advance::as_written ||
                                                     is_arrow.size() < problem.expression_edges));
  for (const Placing::Kind kind : {Placing::Kind::row, Placing::Kind::column})
    add_facing(kind, problem.placings, is_arrow, rules);
}

}  // namespace fewlines
