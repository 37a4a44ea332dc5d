#include "engine/analyse/wiring.hpp"

#include <algorithm>
#include <map>

#include "base/separations.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/route/loops.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

/// So many edges fit side by side between two grid lines.
constexpr int lanes_in_a_step = 8;

class Reducer {
 public:
  Reducer(const Subproblem& part, Wiring& wiring)
      : whole_(part.problem),
        graph_(part.graph),
        joins_(wiring.joins),
        ways_(wiring.ways),
        own_(wiring.reduced.problem = part.problem) {}

  void run() {
    own_.edges = {};
    const Nesting nesting = nesting_of(graph_.vertex_count(), whole_.placings);
    for (const Joins::Bus& bus : joins_.buses) {
      const VertexId bar = own_.vertices.add({.span = whole_.edges[bus.edges.front()].span, .is_bus = true});
      const DartId arrow = joins_.edges[bus.edges.front()].arrow;
      own_.vertices[bar].wishes = {.orders_leaving = whole_.vertices[graph_.origin(arrow)].keeps_order(true),
                                   .orders_entering = whole_.vertices[graph_.target(arrow)].keeps_order(false)};
      for (GroupId group = bus.group; group; group = nesting.parent[group])
        own_.placings[group.index].vertices.push_back(bar);
    }
    for (const EdgeId edge : graph_.edges()) {
      if (joins_.edges[edge].bus) add_legs(edge);
      if (!joins_.edges[edge].bus && !joins_.edges[edge].beside) add_whole(edge);
      if (edge.index < whole_.expression_edges) own_.expression_edges = own_.edges.size();
    }
    for (const EdgeId edge : graph_.edges()) {
      const EdgeId leader = joins_.edges[edge].beside;
      if (!leader) continue;
      own_.edges[edge_of(ways_[leader].front())].is_trunk = true;
      const bool is_opposite = whole_.edges[edge].source != whole_.edges[leader].source;
      ways_[edge] = {is_opposite ? reversed(ways_[leader].front()) : ways_[leader].front()};
    }
    const auto translate = [&](DartId& dart) {
      dart = is_forward(dart) ? ways_[edge_of(dart)].front() : reversed(ways_[edge_of(dart)].back());
    };
    for (Wish& wish : own_.wishes) std::ranges::for_each(wish.darts, translate);
    for (Placing& placing : own_.placings) {
      if (placing.dart) translate(placing.dart);
    }
    add_ghosts();
  }

 private:
  VertexId bar_of(BusId bus) const { return VertexId(graph_.vertex_count() + bus.index); }

  void add_whole(EdgeId edge) {
    Problem::EdgeFacts facts = whole_.edges[edge];
    facts.returns = joins_.edges[edge].returns;
    if (facts.returns && facts.advance == Advance::free) facts.advance = Advance::by_arrow;
    ways_[edge] = {forward(own_.edges.add(std::move(facts)))};
  }

  EdgeId add_arrow(VertexId from, VertexId to, Span span) { return own_.edges.add({from, to, span, {false, true}}); }

  void add_legs(EdgeId edge) {
    const auto& [arrow, returns, beside, bus] = joins_.edges[edge];
    const VertexId bar = bar_of(bus);
    for (const auto& ends : {std::pair(graph_.origin(arrow), bar), std::pair(bar, graph_.target(arrow))}) {
      const auto [leg, is_new] = legs_.try_emplace(ends);
      if (is_new) leg->second = add_arrow(ends.first, ends.second, whole_.edges[edge].span);
      own_.edges[leg->second].returns = returns && ends.first == bar;
      own_.edges[leg->second].is_trunk = !is_new;
      own_.edges[leg->second].flow = whole_.edges[edge].flow;
      own_.edges[leg->second].is_continued = is_new && whole_.edges[edge].is_continued;
      ways_[edge].push_back(forward(leg->second));
    }
    if (!is_forward(arrow)) ways_[edge] = {reversed(ways_[edge][1]), reversed(ways_[edge][0])};
  }

  /// None at all if loops are so tangled that each would have to end below another.
  void add_ghosts() {
    const int real_edges = own_.edges.size();
    for (const auto& [closing, exit] : joins_.exits) {
      const Joins::Edge& edge = joins_.edges[closing];
      const VertexId last = edge.bus ? bar_of(edge.bus) : graph_.origin(edge.arrow);
      if (!own_.vertices[last].is_decision) add_arrow(last, bar_of(exit), own_.span);
    }
    std::vector<Separation> downwards;
    for (const EdgeId edge : graph_.edges()) {
      const DartId arrow = joins_.edges[edge].arrow;
      for (const DartId dart : arrow && !joins_.edges[edge].beside ? ways_[edge] : std::vector<DartId>()) {
        const Problem::EdgeFacts& facts = own_.edges[edge_of(dart)];
        Separation& down = downwards.emplace_back(Separation{facts.source.index, facts.target.index});
        if ((is_forward(dart) == is_forward(arrow)) == facts.returns) std::swap(down.low, down.high);
      }
    }
    for (EdgeId ghost(real_edges); ghost.index < own_.edges.size(); ++ghost.index)
      downwards.push_back({own_.edges[ghost].source.index, own_.edges[ghost].target.index});
    if (!lowest_positions(std::vector<int>(own_.vertices.size()), downwards)) own_.edges.resize(real_edges);
  }

  const Problem& whole_;
  const Graph& graph_;
  const Joins& joins_;
  IdVector<EdgeId, std::vector<DartId>>& ways_;
  Problem& own_;
  std::map<std::pair<VertexId, VertexId>, EdgeId> legs_;
};

/// Leaves out where the route runs straight on, and where it runs to and fro along a bar.
std::vector<Point> route_through(const Drawing& cells, const std::vector<DartId>& way) {
  std::vector<Point> route;
  for (const DartId dart : way) {
    std::vector<Point> points = cells.edges[edge_of(dart)];
    if (!is_forward(dart)) std::ranges::reverse(points);
    for (const Point point : points) {
      while (route.size() > 1 &&
             (route.back() == point || ((route.end()[-2].x == route.back().x) == (route.back().x == point.x))))
        route.pop_back();
      if (route.empty() || route.back() != point) route.push_back(point);
    }
  }
  return route;
}

/// Moves all pieces but the first and the last so far to the right hand.
void move_aside(std::vector<Point>& route, int lanes) {
  const std::vector<Point> old = route;
  for (int i = 1; i + 2 < size_of(old); ++i) {
    const Point shift = step(turned_right(heading_between(old[i], old[i + 1]), 1)) * lanes;
    route[i] = route[i] + shift;
    route[i + 1] = route[i + 1] + shift;
  }
}

}  // namespace

std::optional<Wiring> wiring_of(const Subproblem& part, const Goal& goal) {
  const Problem& problem = part.problem;
  const auto is_loop = [&](EdgeId edge) { return problem.edges[edge].is_loop(); };
  if (problem.kind == FigureKind::spq || !are_all_lines(problem.wishes) ||
      std::ranges::any_of(straight_edges_of(problem), is_loop))
    return std::nullopt;
  Wiring wiring{joins_in(part, goal), {}, IdVector<EdgeId, std::vector<DartId>>(problem.edges.size())};
  const auto is_changed = [&](EdgeId edge) {
    const Joins::Edge& join = wiring.joins.edges[edge];
    return join.bus || join.beside || (join.returns && problem.edges[edge].advance == Advance::free);
  };
  bool changes = false;
  for (const EdgeId edge : problem.edges.ids()) changes = changes || is_changed(edge);
  if (!changes) return std::nullopt;
  Reducer(part, wiring).run();
  wiring.reduced.graph = graph_of(wiring.reduced.problem);
  return wiring;
}

std::optional<TrackedDrawing> expanded(const Subproblem& part, const Wiring& wiring, const Drawing& cells,
                                       Heading flow) {
  const Subproblem loopless = without_loops(part.problem);
  const Graph& graph = loopless.graph;
  const Drawing roomy = without_empty_lines(cells, lanes_in_a_step);
  Drawing whole{roomy.vertices, {}, {}, roomy.frames};
  whole.vertices.resize(graph.vertex_count());
  const FieldPlaces fields = field_places_of(part.problem.placings, part.graph.dart_count());
  std::map<EdgeId, std::vector<DartId>> side_by_side;
  for (const EdgeId edge : loopless.edges) {
    std::vector<Point>& route = whole.edges[whole.edges.add(route_through(roomy, wiring.ways[edge]))];
    if (wiring.joins.edges[edge].bus) continue;
    std::vector<DartId>& before = side_by_side[edge_of(wiring.ways[edge].front())];
    const Problem::EdgeFacts& facts = part.problem.edges[edge];
    bool is_to_the_right = facts.source < facts.target;
    if (!before.empty() && !fields.empty()) {
      const Heading side = heading_between(route[0], route[1]);
      const DartId other = part.graph.origin(before[0]) == facts.source ? before[0] : reversed(before[0]);
      const int apart = fields[forward(edge)].along(side) - fields[other].along(side);
      if (apart != 0) is_to_the_right = apart > 0;
    }
    move_aside(route, is_to_the_right ? size_of(before) : -size_of(before));
    before.push_back(forward(edge));
  }
  const auto bus_of = [&](DartId dart) { return wiring.joins.edges[loopless.edges[edge_of(dart)]].bus; };
  TrackedDrawing drawing = with_loops(
      part.problem, loopless,
      fanned_out(
          graph, without_empty_lines(std::move(whole)),
          [&](const Drawing&, DartId one, DartId other) { return bus_of(one) && bus_of(one) == bus_of(other); }, true,
          field_places_of(loopless.problem.placings, graph.dart_count())),
      flow);
  const bool is_sound = meets(part.problem.placings, drawing) && meets(part.graph, part.problem.wishes, drawing) &&
                        collisions_in(part.graph, spread_out(drawing), Overlaps::in_bundles).empty();
  return is_sound ? std::optional(std::move(drawing)) : std::nullopt;
}

}  // namespace fewlines
