#include "engine/analyse/rules_builder.hpp"

#include <algorithm>

#include "base/random.hpp"
#include "engine/analyse/direction.hpp"
#include "engine/analyse/frame_relations.hpp"
#include "engine/analyse/soft_relations.hpp"
#include "engine/route/loops.hpp"

namespace fewlines {
namespace {

using Kind = Relation::Kind;

constexpr int steps_for_turning_loops = 1'000'000;
constexpr int most_tries_of_turning = 40;
constexpr int most_edges_for_turning = 1'500;  ///< a try takes quadratic time

/// Whether these arrows lead from the head of a dart back to its tail.
bool closes_loop(const Graph& graph, const std::vector<Placing>& arrows, DartId dart) {
  IdVector<DartId, bool> is_arrow(graph.dart_count());
  for (const Placing& arrow : arrows) is_arrow[arrow.dart] = true;
  return reached_from(graph, {graph.target(dart)},
                      [&](DartId next) { return bool(is_arrow[next]); })[graph.origin(dart)];
}

int segment_end_price_for(Layout layout) {
  return layout == Layout::bends ? 1 : layout == Layout::cover ? 2 * taste::segment_end : taste::segment_end;
}

void add_lineup(const Placing& lineup, std::vector<Relation>& relations) {
  for (int i = 1; i < size_of(lineup.vertices); ++i) {
    const VertexId first = lineup.vertices[i - 1];
    relations.push_back({Kind::abreast, first, lineup.vertices[i], turned_right(lineup.way(), 1)});
    relations.push_back(
        {Kind::beyond, first, lineup.vertices[i], lineup.way(), lineup.is_ordered ? 0 : taste::out_of_reading_order});
  }
}

void add_line(const Wish& line, PlacingRules& rules) {
  const Graph& graph = rules.needs.graph;
  for (int i = 0; i < size_of(line.darts); ++i) {
    const DartId dart = line.darts[i];
    rules.needs.edges[edge_of(dart)].is_straight = true;
    rules.relations.push_back({Kind::in_line, graph.origin(dart), graph.target(dart)});
    if (i > 0)
      rules.relations.push_back(
          {Kind::between, graph.origin(line.darts[i - 1]), graph.target(dart), {}, 0, graph.origin(dart)});
  }
}

/// A trunk meets its vertex along the flow, and so does a leg that has that side to itself.
void keep_buses_upright(const Problem& problem, RouteNeeds& needs) {
  const Graph& graph = needs.graph;
  for (const DartId dart : graph.darts()) {
    const DartId advancing = needs.edges[edge_of(dart)].advancing;
    const Problem::VertexFacts& vertex = problem.vertices[graph.origin(dart)];
    if (!advancing || !problem.vertices[graph.target(dart)].is_bus || vertex.is_bus || needs.sides[dart]) continue;
    const auto runs_alike = [&](DartId other) {
      return needs.edges[edge_of(other)].advancing == (advancing == dart ? other : reversed(other));
    };
    const Heading flow = needs.edges[edge_of(dart)].flow;
    const Heading side = advancing == dart ? flow : opposite(flow);
    if (needs.field_allows(dart, side) &&
        (problem.edges[edge_of(dart)].is_trunk ||
         (!vertex.is_decision && std::ranges::count_if(graph.darts(graph.origin(dart)), runs_alike) == 1)))
      needs.sides[dart] = side;
  }
}

/// An arrow has to turn back if its field lies on the wrong side of its vertex.
void let_fields_turn_back(RouteNeeds& needs) {
  for (const DartId dart : IdRange<DartId>{needs.fields.size()}) {
    const auto may_leave = [&](Heading side) { return needs.may_leave(dart, side); };
    if (!needs.sides[dart] && std::ranges::none_of(all_headings, may_leave)) needs.edges[edge_of(dart)].advancing = {};
  }
}

}  // namespace

RouteNeeds route_needs_of(const Problem& problem, const Subproblem& loopless, std::optional<Heading> flow) {
  const Problem& rest = loopless.problem;
  RouteNeeds needs{loopless.graph,
                   {},
                   IdVector<EdgeId, RouteNeeds::EdgeNeeds>(rest.edges.size()),
                   Sides(2 * rest.edges.size()),
                   nesting_of(rest.vertices.size(), rest.placings),
                   flow};
  for (const Problem::VertexFacts& vertex : rest.vertices)
    needs.vertices.add({vertex.is_initial, vertex.is_decision, vertex.is_frame_end});
  needs.fields = field_places_of(rest.placings, needs.graph.dart_count());
  for (const EdgeId edge : rest.edges.ids()) needs.edges[edge].is_hidden = rest.edges[edge].is_hidden;
  const Sides loop_sides = loop_sides_of(problem);
  for (const EdgeId loop : problem.edges.ids()) {
    const VertexId vertex = problem.edges[loop].source;
    if (!problem.edges[loop].is_loop() || !rest.vertices[vertex].has_loop_aside) continue;
    const std::optional<Heading> side = loop_sides[forward(loop)];
    if (!side) needs.vertices[vertex].has_loop = true;
    if (side && side == loop_sides[backward(loop)]) needs.vertices[vertex].loop_sides[index_of(*side)] = 1;
  }
  for (const Placing& placing : rest.placings) {
    if (placing.kind == Placing::Kind::side) needs.sides[placing.dart] = placing.side;
  }
  return needs;
}

RulesBuilder::RulesBuilder(const Problem& problem, const Goal& goal)
    : layout_(goal.layout.value()), flow_(goal.flow()) {
  const Subproblem rest = without_loops(problem);
  is_on_main_path_.resize(rest.edges.size());
  for (const Problem::EdgeFacts& edge : rest.problem.edges) flows_.add(edge.flow ? edge.flow : flow_);
  if (!flow_) add_reading_order(rest.problem, soft_relations_);
  const bool has_flow =
      flow_ || std::ranges::any_of(flows_, [](std::optional<Heading> flow) { return flow.has_value(); });
  const std::vector<Placing> returning = has_flow ? add_direction(rest, goal) : std::vector<Placing>();
  if (!returning.empty() && rest.edges.size() <= most_edges_for_turning && !rules_for(problem))
    turn_loops_round(problem, rest.graph, returning);
}

/// The placings may need other arrows to be the ones that close the loops. Takes as many as can advance, in a few
/// orders.
void RulesBuilder::turn_loops_round(const Problem& problem, const Graph& graph, const std::vector<Placing>& returning) {
  std::vector<Placing> all = arrows_;
  all.insert(all.end(), returning.begin(), returning.end());
  std::vector<Placing> on_loops;
  std::vector<Placing> others;
  for (const Placing& arrow : all) (closes_loop(graph, all, arrow.dart) ? on_loops : others).push_back(arrow);
  if (!rules_for(problem, others)) return;
  Random random(1);
  const int tries =
      std::clamp(steps_for_turning_loops / (size_of(on_loops) * graph.dart_count()), 1, most_tries_of_turning);
  for (int attempt = 0; attempt < tries; ++attempt, random.shuffle(on_loops)) {
    std::vector<Placing> advancing = others;
    std::vector<DartId> left_over;
    for (const Placing& arrow : on_loops) {
      advancing.push_back(arrow);
      if (!closes_loop(graph, advancing, arrow.dart) && rules_for(problem, advancing)) continue;
      advancing.pop_back();
      left_over.push_back(arrow.dart);
    }
    if (!std::ranges::all_of(left_over, [&](DartId dart) { return closes_loop(graph, advancing, dart); })) continue;
    arrows_ = std::move(advancing);
    is_on_main_path_ = IdVector<EdgeId, bool>(graph.edge_count());
    return;
  }
}

std::vector<Placing> RulesBuilder::add_direction(const Subproblem& loopless, const Goal& goal) {
  std::vector<Placing> returning;
  const auto [digraph, course] = course_for(loopless, goal);
  const Graph& graph = digraph.graph;
  for (const EdgeId edge : graph.edges()) {
    is_on_main_path_[edge] = course.edges[edge].path == Course::Path::main && !course.is_twin(forward(edge)) &&
                             !course.is_twin(backward(edge));
    is_on_main_path_[edge] = (is_on_main_path_[edge] && flows_[edge]) || digraph.edges[edge].is_trunk;
    if (const DartId arrow = digraph.edges[edge].arrow)
      (course.edges[edge].returns ? returning : arrows_)
          .push_back({Placing::Kind::arrow, loopless.problem.edges[edge].span, {}, true, arrow});
  }
  add_sibling_order(digraph, course, flows_, soft_relations_);
  std::vector<Relation> likeness;
  if (flow_) add_likeness(digraph, course, *flow_, likeness);
  const auto is_turned = [&](VertexId vertex) {
    return loopless.problem.vertices[vertex].is_frame_end ||
           std::ranges::any_of(graph.darts(vertex), [&](DartId dart) { return flows_[edge_of(dart)] != flow_; });
  };
  std::ranges::copy_if(likeness, std::back_inserter(soft_relations_), [&](const Relation& relation) {
    return !is_turned(relation.first) && !is_turned(relation.second);
  });
  return returning;
}

std::optional<PlacingRules> RulesBuilder::rules_for(const Problem& wished, const std::vector<Placing>& arrows) const {
  const Subproblem loopless = without_loops(wished);
  RouteNeeds needs = route_needs_of(wished, loopless, flow_);
  std::optional<Constraints> constraints = constraints_of(needs.graph, loopless.problem.wishes);
  if (!constraints) return std::nullopt;
  needs.avoids_shared_sides = !flow_;
  needs.centres_sides = flow_.has_value();
  needs.segment_end_price = segment_end_price_for(layout_);
  for (const EdgeId edge : needs.edges.ids()) needs.edges[edge].is_on_main_path = is_on_main_path_[edge];
  PlacingRules rules{std::move(needs), std::move(*constraints), soft_relations_, layout_};
  for (const Placing& placing : wished.placings) {
    if (placing.is_lineup()) add_lineup(placing, rules.relations);
  }
  for (const Wish& wish : loopless.problem.wishes) {
    if (wish.kind == Wish::Kind::line) add_line(wish, rules);
  }
  add_group_order(wished.placings, rules);
  add_facing_lineups(loopless.problem, rules);
  add_lanes(rules);
  const std::array lines{lines_across(rules, Heading::east), lines_across(rules, Heading::south)};
  for (const Placing& arrow : arrows) {
    const VertexId tail = rules.needs.graph.origin(arrow.dart);
    const VertexId head = rules.needs.graph.target(arrow.dart);
    const Heading flow = rules.needs.edges[edge_of(arrow.dart)].flow = flows_[edge_of(arrow.dart)].value();
    const std::vector<int>& level_of = lines[is_horizontal(flow) ? 0 : 1];
    if (level_of[tail.index] == level_of[head.index]) continue;
    rules.needs.edges[edge_of(arrow.dart)].advancing = arrow.dart;
    rules.relations.push_back({Kind::beyond, tail, head, flow});
  }
  add_frame_ends(rules);
  let_fields_turn_back(rules.needs);
  keep_buses_upright(loopless.problem, rules.needs);
  return is_consistent(rules) ? std::optional(std::move(rules)) : std::nullopt;
}

}  // namespace fewlines
