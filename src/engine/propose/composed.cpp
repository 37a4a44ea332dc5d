#include "engine/propose/composed.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "engine/propose/usual.hpp"
#include "engine/route/grid_lines.hpp"

namespace fewlines {
namespace {

constexpr int most_effort_for_a_model = 2;

/// A group or the figure, with each group in it as one vertex.
struct Quotient {
  struct Item {
    VertexId vertex;  ///< any, for a group
    GroupId group;
  };

  Problem problem;
  IdVector<VertexId, Item> items;
  IdVector<EdgeId, EdgeId> edges;  ///< one for all that join a group and the same other item
};

class Composer {
 public:
  Composer(const Problem& problem, const PlacingRules& rules, const Goal& goal)
      : problem_(problem),
        needs_(rules.needs),
        graph_(needs_.graph),
        goal_(goal),
        regions_(needs_.nesting.parent.size() + 1),
        cells_{IdVector<VertexId, Box>(problem.vertices.size()),
               IdVector<EdgeId, std::vector<Point>>(graph_.edge_count())} {
    const auto enter = [&](GroupId group, auto list, auto thing) {
      for (; group; group = needs_.nesting.parent[group]) (region(group).*list).push_back(thing);
      (region({}).*list).push_back(thing);
    };
    for (const VertexId vertex : problem.vertices.ids())
      enter(needs_.nesting.group_of[vertex], &Region::vertices, vertex);
    for (const EdgeId edge : graph_.edges()) enter(group_around(edge), &Region::edges, edge);
  }

  Drawing run() {
    for (int index = size_of(regions_) - 2; index >= -1; --index) {
      const Quotient quotient = quotient_of(GroupId(index));
      expand(quotient, without_empty_lines(usual_drawing(quotient.problem, goal_in(GroupId(index)), {}).drawing.cells));
      if (index >= 0) put_ends_around(GroupId(index));
    }
    return std::move(cells_);
  }

 private:
  /// At any depth.
  struct Region {
    std::vector<VertexId> vertices;
    std::vector<EdgeId> edges;
  };

  Region& region(GroupId group) { return regions_[group.index + 1]; }
  GroupId group_around(EdgeId edge) const {
    return needs_.nesting.around(graph_.origin(forward(edge)), graph_.target(forward(edge)));
  }
  Point at(VertexId vertex) const { return cells_.vertices[vertex].low; }

  std::optional<Heading> flow_in(GroupId group) const {
    return group && problem_.placings[group.index].flow ? problem_.placings[group.index].flow : needs_.flow;
  }

  Goal goal_in(GroupId group) const {
    Goal goal = goal_;
    if (flow_in(group) == needs_.flow) return goal;
    goal.layout = Layout::directed;
    goal.source = source_of(*flow_in(group));
    return goal;
  }

  /// The dart of a vertex that stands for the end of an edge on this frame, if that edge comes from outside.
  DartId end_on(GroupId group, VertexId vertex) const {
    const DartId dart = needs_.vertices[vertex].is_frame_end ? graph_.darts(vertex).front() : DartId();
    return dart && needs_.frame_at(dart) == group && !needs_.nesting.holds(group, graph_.target(dart)) ? dart
                                                                                                       : DartId();
  }

  void put_ends_around(GroupId group) {
    Box span = cells_.vertices[region(group).vertices.front()];
    for (const VertexId vertex : region(group).vertices)
      span = end_on(group, vertex) ? span : including(span, at(vertex));
    const Point middle{span.low.x + span.width() / 2, span.high.y - span.height() / 2};
    std::array<int, 4> counts{};
    for (const VertexId vertex : region(group).vertices) {
      const DartId dart = end_on(group, vertex);
      if (!dart) continue;
      const RouteNeeds::EdgeNeeds& edge = needs_.edges[edge_of(dart)];
      const Heading way = edge.advancing ? edge.flow : Heading::east;
      const Heading side = needs_.sides[dart].value_or(
          (edge.advancing ? edge.advancing == dart : is_forward(dart)) ? way : opposite(way));
      const Point place =
          on_side(span, side, middle) + step(side) + step(reading_across(side)) * counts[index_of(side)]++;
      cells_.vertices[vertex] = {place, place};
    }
  }

  Quotient quotient_of(GroupId outer) {
    Quotient quotient{{problem_.span}};
    Problem& own = quotient.problem;
    std::map<std::pair<GroupId, VertexId>, VertexId> numbers;
    const auto item_of = [&](VertexId vertex) {
      const GroupId group = needs_.nesting.child_with(outer, vertex);
      const auto [entry, is_new] =
          numbers.try_emplace({group, group ? VertexId() : vertex}, VertexId(own.vertices.size()));
      if (!is_new) return entry->second;
      const Problem::VertexFacts& facts = problem_.vertices[vertex];
      quotient.items.add({vertex, group});
      return own.vertices.add({.span = facts.span,
                               .is_initial = facts.is_initial,
                               .is_decision = facts.is_decision && !group,
                               .has_loop_aside = facts.has_loop_aside && !group,
                               .outline = group ? -1 : facts.outline,
                               .is_bus = facts.is_bus && !group});
    };
    for (const VertexId vertex : region(outer).vertices) {
      if (!end_on(outer, vertex)) item_of(vertex);
    }
    const std::optional<Heading> flow = flow_in(outer);
    std::set<std::pair<VertexId, VertexId>> joined;
    for (const EdgeId edge : region(outer).edges) {
      if (group_around(edge) != outer) continue;
      Problem::EdgeFacts facts = problem_.edges[edge];
      facts.source = item_of(facts.source);
      facts.target = item_of(facts.target);
      const bool ends_at_group = quotient.items[facts.source].group || quotient.items[facts.target].group;
      if (!joined.insert(std::minmax(facts.source, facts.target)).second && ends_at_group) continue;
      // Which arrows close the loops is decided for the whole figure.
      const DartId advancing = needs_.edges[edge].advancing;
      if (advancing) facts = {facts.source, facts.target, facts.span, {!is_forward(advancing), is_forward(advancing)}};
      facts.returns = false;
      facts.flow.reset();
      if (!advancing && flow && facts.arrows.is_one_way())
        facts.arrows = {facts.arrows.at_target, facts.arrows.at_source};
      own.edges.add(std::move(facts));
      quotient.edges.add(edge);
    }
    // The members of a row or a column come near each other if an edge joins them. It has no part in the result.
    for (const Placing& lineup : problem_.placings) {
      for (int i = 1; i < size_of(lineup.vertices) && lineup.kind != Placing::Kind::group; ++i) {
        if (needs_.nesting.around(lineup.vertices[i - 1], lineup.vertices[i]) != outer) continue;
        const auto [from, to] = std::pair(item_of(lineup.vertices[i - 1]), item_of(lineup.vertices[i]));
        if (joined.insert(std::minmax(from, to)).second)
          own.edges.add(
              {from,
               to,
               lineup.span,
               {},
               flow && is_horizontal(lineup.way()) != is_horizontal(*flow) ? Advance::free : Advance::by_arrow});
      }
    }
    own.share = problem_.share * (own.edges.size() + 1.0) / (graph_.edge_count() + 1.0);
    return quotient;
  }

  template <class Map>
  void move_group(GroupId group, Map map) {
    for (const VertexId vertex : region(group).vertices)
      cells_.vertices[vertex] = spanning(map(at(vertex)), map(at(vertex)));
    for (const EdgeId edge : region(group).edges)
      std::ranges::transform(cells_.edges[edge], cells_.edges[edge].begin(), map);
  }

  Box span_of(GroupId group) {
    Box span = cells_.vertices[region(group).vertices.front()];
    move_group(group, [&](Point point) {
      span = including(span, point);
      return point;
    });
    return span;
  }

  /// A member, and the side of the group where one of its edges leaves.
  struct GroupPort {
    VertexId vertex;
    Heading side;
  };

  /// Turns a group so that its ports come near their sides, and puts its origin in line with the first on each axis.
  void face_ports(GroupId group, const std::vector<GroupPort>& ports) {
    const Box span = span_of(group);
    std::tuple best(std::numeric_limits<int>::min(), 0);
    const bool has_order = !needs_.fields.empty() || std::ranges::any_of(problem_.placings, [&](const Placing& row) {
      return row.is_implied && needs_.nesting.holds(group, row.vertices.front());
    });
    for (int variant = 0; variant < 8; ++variant) {
      const auto turned = [&](Point point) { return transformed(point, variant % 2 == 1, variant / 2); };
      const auto is_turned = [&](EdgeId edge) {
        const RouteNeeds::EdgeNeeds& needs = needs_.edges[edge];
        return needs.advancing && turned(step(needs.flow)) != step(needs.flow);
      };
      if ((needs_.flow && turned(step(*needs_.flow)) != step(*needs_.flow)) ||
          std::ranges::any_of(region(group).edges, is_turned) || (variant > 0 && has_order))
        continue;
      const Box box = spanning(turned(span.low), turned(span.high));
      int nearness = 0;
      for (const auto [vertex, side] : ports)
        nearness -= steps_between(turned(at(vertex)), on_side(box, side, turned(at(vertex))));
      best = std::max(best, std::tuple(nearness, -variant));
    }
    const int variant = -std::get<1>(best);
    move_group(group, [&](Point point) { return transformed(point, variant % 2 == 1, variant / 2); });
    const Box box = span_of(group);
    Point origin{box.low.x + box.width() / 2, box.high.y - box.height() / 2};
    if (needs_.flow) origin = on_side(box, opposite(*needs_.flow), origin);
    for (auto port = ports.rbegin(); port != ports.rend(); ++port)
      origin = on_side(cells_.vertices[port->vertex], turned_right(port->side, 1), origin);
    move_group(group, [&](Point point) { return point - origin; });
  }

  void expand(const Quotient& quotient, Drawing outer) {
    const Graph graph = graph_of(quotient.problem);
    const auto member_at = [&](DartId dart) { return graph_.origin(same_end(dart, quotient.edges[edge_of(dart)])); };
    Margins margins(outer);
    for (const VertexId item : graph.vertices()) {
      const GroupId group = quotient.items[item].group;
      if (!group) continue;
      std::vector<GroupPort> ports;
      for (const DartId dart : graph.darts(item)) {
        if (edge_of(dart).index < quotient.edges.size())
          ports.insert(outer.edges[edge_of(dart)].size() == 2 ? ports.begin() : ports.end(),
                       {member_at(dart), heading_of(outer, dart)});
      }
      face_ports(group, ports);
      const Box span = span_of(group);
      for (const Heading side : all_headings) {
        int& lines = margins.beside(outer.vertices[item].low, side);
        lines = std::max(lines, depth_along(side, on_side(span, side, {})));
      }
    }
    margins.open_in(outer);
    for (const VertexId item : graph.vertices()) {
      const auto [vertex, group] = quotient.items[item];
      if (group) move_group(group, [&](Point point) { return point + outer.vertices[item].low; });
      if (!group) cells_.vertices[vertex] = outer.vertices[item];
    }
    for (const EdgeId edge : quotient.edges.ids())
      cells_.edges[quotient.edges[edge]] =
          with_ends(outer.edges[edge], at(member_at(forward(edge))), at(member_at(backward(edge))));
  }

  const Problem& problem_;
  const RouteNeeds& needs_;
  const Graph& graph_;
  const Goal& goal_;
  std::vector<Region> regions_;  ///< the figure, and then the groups
  Drawing cells_;                ///< each group around an origin of its own, until it is expanded
};

}  // namespace

Drawing composed(const Problem& problem, const PlacingRules& rules, Goal goal) {
  goal = {.layout = goal.layout == Layout::cover ? Layout::segments : goal.layout,
          .effort = std::min(goal.effort, most_effort_for_a_model),
          .source = goal.source,
          .forks = Forks::apart};
  return Composer(problem, rules, goal).run();
}

}  // namespace fewlines
