#include "engine/analyse/joins.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "base/likeness.hpp"
#include "engine/analyse/direction.hpp"
#include "engine/analyse/rules_builder.hpp"

namespace fewlines {
namespace {

/// A round vertex has a side for each of fewer arrows.
constexpr int least_fan_at_a_circle = 4;
constexpr int most_side_by_side = 4;

class JoinFinder {
 public:
  JoinFinder(const Subproblem& part, const Goal& goal)
      : problem_(part.problem),
        graph_(part.graph),
        goal_(goal),
        nesting_(nesting_of(graph_.vertex_count(), problem_.placings)),
        joins_{IdVector<EdgeId, Joins::Edge>(graph_.edge_count())},
        is_taken_(graph_.edge_count()) {}

  Joins run() {
    settle_arrows();
    for (const EdgeId edge : graph_.edges())
      is_taken_[edge] = problem_.edges[edge].is_loop() || problem_.edges[edge].is_hidden;
    for (const EdgeId edge : straight_edges_of(problem_)) is_taken_[edge] = true;
    for (const Placing& placing : problem_.placings) {
      if (placing.kind == Placing::Kind::side) sides_[placing.dart] = placing.side;
      if (placing.kind == Placing::Kind::field) fields_[placing.dart] = placing.field;
    }
    pair_up();
    if (goal_.forks != Forks::apart) {
      join_layers(true);
      join_layers(false);
      join_fans();
    }
    // Rows and columns may want the steps of a loop anywhere.
    if (graph_.vertex_count() > most_vertices_compared || problem_.has_active_groups(goal_.flow()) ||
        std::ranges::any_of(problem_.placings, &Placing::is_lineup))
      return std::move(joins_);
    for (const VertexId vertex : graph_.vertices()) find_exit(vertex);
    for (const EdgeId edge : graph_.edges()) find_way_back(edge);
    return std::move(joins_);
  }

 private:
  bool is_decision(VertexId vertex) const { return problem_.vertices[vertex].is_decision; }
  /// Or a field.
  bool has_side(EdgeId edge) const {
    return sides_[forward(edge)] || sides_[backward(edge)] || fields_[forward(edge)] || fields_[backward(edge)];
  }
  /// Readers count the arrowheads of those.
  bool is_pointer(EdgeId edge) const {
    return fields_[forward(edge)].value_or(FieldPlace()).is_pointer ||
           fields_[backward(edge)].value_or(FieldPlace()).is_pointer;
  }
  bool advances(DartId dart) const {
    return joins_.edges[edge_of(dart)].arrow == dart && !joins_.edges[edge_of(dart)].returns;
  }

  void settle_arrows() {
    const Problem free = with_level_edges_free(problem_, goal_.downstream());
    std::vector<EdgeId> loopless;
    for (const EdgeId edge : graph_.edges()) {
      if (problem_.edges[edge].is_loop()) continue;
      const DartId arrow = joins_.edges[loopless.emplace_back(edge)].arrow = edge_needs_of(free, edge).arrow;
      joins_.edges[edge].returns = bool(arrow);
    }
    const RulesBuilder builder(problem_, goal_);
    for (const Placing& arrow : builder.arrows()) joins_.edges[loopless[edge_of(arrow.dart).index]].returns = false;
  }

  /// Whether two edges between the same vertices can only run along the flow, and have their fields in the same order
  /// at both ends.
  bool suit_fields(EdgeId leader, EdgeId other) const {
    const DartId arrow = joins_.edges[leader].arrow;
    if (!arrow || joins_.edges[leader].returns) return false;
    const DartId beside = graph_.origin(forward(other)) == graph_.origin(arrow) ? forward(other) : backward(other);
    const Heading flow = problem_.edges[leader].flow.value_or(goal_.downstream());
    const auto runs_along = [&](DartId dart) {
      return fields_[dart] && !sides_[dart] && fields_[dart]->allows(flow) && fields_[dart]->allows(opposite(flow)) &&
             !fields_[dart]->allows(turned_right(flow, 1)) && !fields_[dart]->allows(turned_right(flow, -1));
    };
    const auto order = [&](DartId one, DartId two) { return fields_[one]->along(flow) <=> fields_[two]->along(flow); };
    return std::ranges::all_of(std::array{arrow, reversed(arrow), beside, reversed(beside)}, runs_along) &&
           order(arrow, beside) == order(reversed(arrow), reversed(beside));
  }

  /// A label has room only on the outer side, and the arrows at a decision have a tip each.
  void pair_up() {
    std::map<std::pair<std::pair<VertexId, VertexId>, bool>, std::vector<EdgeId>> between;
    for (const EdgeId edge : graph_.edges()) {
      const Problem::EdgeFacts& facts = problem_.edges[edge];
      const auto is_plain = [&](VertexId end) { return !is_decision(end) && !problem_.vertices[end].is_junction; };
      if (!is_taken_[edge] && !facts.has_end_label && is_plain(facts.source) && is_plain(facts.target))
        between[{std::minmax(facts.source, facts.target), has_side(edge)}].push_back(edge);
    }
    for (const auto& [ends, edges] : between) {
      const auto is_labelled = [&](EdgeId edge) { return problem_.edges[edge].has_label; };
      if (edges.size() < 2 || size_of(edges) > (std::ranges::any_of(edges, is_labelled) ? 2 : most_side_by_side))
        continue;
      const EdgeId leader = std::ranges::min(
          edges, {}, [&](EdgeId edge) { return std::pair(!joins_.edges[edge].arrow, joins_.edges[edge].returns); });
      if (has_side(leader) && (edges.size() > 2 || !suit_fields(leader, edges[edges[0] == leader ? 1 : 0]))) continue;
      for (const EdgeId edge : edges) {
        is_taken_[edge] = true;
        if (edge != leader) joins_.edges[edge].beside = leader;
      }
    }
  }

  /// What the edges of a bus have in common: their look, whether they return, which way round they are written, their
  /// flow, whether they lead to frames, and the side and the field of their trunk.
  using Sort = std::tuple<int, bool, bool, std::optional<Heading>, bool, std::optional<Heading>, std::optional<Point>>;

  /// The arrows that are still free and leave a vertex, or enter it. One for each neighbour.
  std::map<Sort, std::map<VertexId, EdgeId>> fans_at(VertexId vertex, bool leaves) const {
    std::map<Sort, std::map<VertexId, EdgeId>> fans;
    for (const DartId dart : graph_.darts(vertex)) {
      const EdgeId edge = edge_of(dart);
      const auto& [arrow, returns, beside, bus] = joins_.edges[edge];
      const Problem::EdgeFacts& facts = problem_.edges[edge];
      if (is_taken_[edge] || arrow != (leaves ? dart : reversed(dart)) || (returns && leaves) ||
          ((facts.has_end_label || is_pointer(edge)) && !goal_.forks))
        continue;
      fans[{facts.look, returns, is_forward(arrow), facts.flow, problem_.vertices[graph_.target(dart)].is_frame_end,
            sides_[dart], fields_[dart] ? std::optional(fields_[dart]->middle) : std::nullopt}]
          .try_emplace(graph_.target(dart), edge);
    }
    return fans;
  }

  /// Does nothing if an edge would have to pass through a frame to reach the bar.
  void add_bus(std::vector<EdgeId> edges) {
    std::ranges::sort(edges);
    const auto around = [&](EdgeId edge) {
      return nesting_.around(problem_.edges[edge].source, problem_.edges[edge].target);
    };
    const GroupId group = around(std::ranges::max(edges, {}, around));
    const auto stays_on_its_way = [&](EdgeId edge) {
      return nesting_.lies_in(group, around(edge)) &&
             (nesting_.holds(group, problem_.edges[edge].source) || nesting_.holds(group, problem_.edges[edge].target));
    };
    // Between two lanes along the flow there is no room for a bar.
    const auto parts_lanes = [&](const Placing& lanes) {
      const auto holds_an_end = [&](GroupId lane) {
        return lane && !nesting_.lies_in(group, lane) && std::ranges::any_of(edges, [&](EdgeId edge) {
                 const Problem::EdgeFacts& facts = problem_.edges[edge];
                 const auto is_member = [&](VertexId end) {
                   return nesting_.holds(lane, end) && !problem_.vertices[end].is_frame_end;
                 };
                 return is_member(facts.source) || is_member(facts.target);
               });
      };
      return is_horizontal(lanes.way()) != is_horizontal(goal_.downstream()) &&
             std::ranges::any_of(lanes.groups, holds_an_end);
    };
    if (!std::ranges::all_of(edges, stays_on_its_way) || std::ranges::any_of(nesting_.lanes, parts_lanes)) return;
    const BusId bus = joins_.buses.add({edges, group});
    for (const EdgeId edge : edges) {
      is_taken_[edge] = true;
      joins_.edges[edge].bus = bus;
    }
  }

  /// Vertices whose arrows all lead to the same others, or all come from them. No part of such an edge is its own.
  void join_layers(bool leaves) {
    std::map<std::pair<Sort, std::vector<VertexId>>, std::vector<EdgeId>> layers;
    for (const VertexId vertex : graph_.vertices()) {
      for (const auto& [sort, fan] : fans_at(vertex, leaves)) {
        std::vector<VertexId> others;
        std::vector<EdgeId> edges;
        for (const auto& [other, edge] : fan) {
          const Problem::EdgeFacts& facts = problem_.edges[edge];
          const Joins::Edge& join = joins_.edges[edge];
          if (facts.has_label || facts.has_end_label || has_side(edge) || join.returns ||
              is_decision(graph_.origin(join.arrow)))
            continue;
          others.push_back(other);
          edges.push_back(edge);
        }
        if (others.size() > 1) std::ranges::copy(edges, std::back_inserter(layers[{sort, std::move(others)}]));
      }
    }
    for (const auto& [layer, edges] : layers) {
      if (edges.size() > layer.second.size()) add_bus(edges);
    }
  }

  /// An edge in a fork and in a merge would join the two, so it goes to the one that needs it more.
  void join_fans() {
    std::vector<std::tuple<bool, int, bool, VertexId, Sort>> fans;
    for (const VertexId vertex : graph_.vertices()) {
      for (const bool leaves : {true, false}) {
        for (const auto& [sort, fan] : fans_at(vertex, leaves)) {
          if (fan.size() > 1) fans.emplace_back(!is_decision(vertex), -size_of(fan), !leaves, vertex, sort);
        }
      }
    }
    std::ranges::sort(fans);
    for (const auto& [is_plain, size, enters, vertex, sort] : fans) {
      std::vector<EdgeId> edges;
      auto left = fans_at(vertex, !enters);
      for (const auto& [other, edge] : left[sort]) edges.push_back(edge);
      // A trunk for some of the edges would take them out of their order.
      const auto is_outside = [&, leaves = !enters](DartId dart) {
        return advances(leaves ? dart : reversed(dart)) && std::ranges::count(edges, edge_of(dart)) == 0;
      };
      const Problem::VertexFacts& facts = problem_.vertices[vertex];
      if (edges.size() < 2 || (facts.keeps_order(!enters) && std::ranges::any_of(graph_.darts(vertex), is_outside)))
        continue;
      // Two arrows that return have a hand each.
      if (!goal_.forks && !facts.is_decision && joins_.edges[edges.front()].returns && edges.size() == 2) continue;
      if (goal_.forks || likes_trunk(facts, problem_.edges[edges.front()], size_of(edges), !enters)) add_bus(edges);
    }
  }

  /// All from which arrows advance to one of these.
  IdVector<VertexId, bool> leading_to(std::vector<VertexId> ends) const {
    return reached_from(graph_, std::move(ends), [&](DartId dart) { return advances(reversed(dart)); });
  }

  /// Where a decision is the head of a loop, its one arrow that leaves the loop gets a bar below that.
  void find_exit(VertexId head) {
    std::vector<VertexId> last_steps;
    EdgeId closing;
    for (const DartId dart : graph_.darts(head)) {
      const Joins::Edge& edge = joins_.edges[edge_of(dart)];
      if (!is_decision(head) || !edge.returns || edge.arrow == dart) continue;
      last_steps.push_back(graph_.target(dart));
      closing = edge_of(dart);
    }
    if (!closing) return;
    const IdVector<VertexId, bool> is_in_loop = leading_to(last_steps);
    std::vector<EdgeId> ways_out;
    for (const DartId dart : graph_.darts(head)) {
      const Joins::Edge& edge = joins_.edges[edge_of(dart)];
      if (edge.arrow == dart && (edge.returns || !is_in_loop[graph_.target(dart)])) ways_out.push_back(edge_of(dart));
    }
    if (ways_out.size() != 1) return;
    if (!is_taken_[ways_out.front()]) add_bus(ways_out);
    if (const BusId bus = joins_.edges[ways_out.front()].bus) joins_.exits.push_back({closing, bus});
  }

  DartId aside_from(DartId dart) const {
    const Problem::EdgeFacts& facts = problem_.edges[edge_of(dart)];
    const bool is_aside = facts.advance == Advance::free && facts.arrows.is_one_way() && !is_taken_[edge_of(dart)];
    return is_aside && is_forward(dart) == facts.arrows.at_target ? dart : DartId();
  }

  /// Arrows that need not advance, and lead through vertices of their own to an earlier one, return all the way.
  void find_way_back(EdgeId first) {
    std::vector path{std::max(aside_from(forward(first)), aside_from(backward(first)))};
    if (!path.back() || graph_.degree(graph_.origin(path.back())) == 1) return;
    while (graph_.degree(graph_.target(path.back())) == 2 && size_of(path) < graph_.edge_count()) {
      const std::span<const DartId> darts = graph_.darts(graph_.target(path.back()));
      const DartId next = aside_from(darts[darts[0] == reversed(path.back()) ? 1 : 0]);
      if (!next) break;
      path.push_back(next);
    }
    const VertexId from = graph_.origin(path.front());
    const VertexId to = graph_.target(path.back());
    if (path.size() < 2 || from == to || !leading_to({from})[to]) return;
    for (const DartId dart : path) joins_.edges[edge_of(dart)] = {dart, true};
  }

  const Problem& problem_;
  const Graph& graph_;
  const Goal& goal_;
  Nesting nesting_;
  Joins joins_;
  IdVector<EdgeId, bool> is_taken_;
  Sides sides_{graph_.dart_count()};
  IdVector<DartId, std::optional<FieldPlace>> fields_{graph_.dart_count()};
};

}  // namespace

bool likes_trunk(const Problem::VertexFacts& vertex, const Problem::EdgeFacts& edge, int count, bool leaves) {
  if (vertex.is_decision && !leaves) return true;
  if (vertex.is_decision || vertex.is_round) return count >= least_fan_at_a_circle || (edge.has_wide_tip && !leaves);
  return true;
}

Joins joins_in(const Subproblem& part, const Goal& goal) { return JoinFinder(part, goal).run(); }

}  // namespace fewlines
