#include "engine/layout/fixed_layout.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "engine/layout/all_components.hpp"
#include "engine/layout/conflict.hpp"
#include "engine/layout/frozen_drawing.hpp"
#include "engine/layout/given_drawing.hpp"
#include "engine/layout/rules_builder.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/frames.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/route/intersections.hpp"
#include "engine/route/router.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

constexpr int most_rounds_of_dropping = 20;
constexpr int most_tests_of_fixed_wishes = 40;

/// The edges of a joined fork have no order.
Overlaps overlaps_for(const Problem& problem, const Goal& goal) {
  return forks_for(problem, goal) == Forks::joined && are_all_lines(problem.wishes) ? Overlaps::in_forks
                                                                                    : Overlaps::none;
}

class FixedLayout {
 public:
  FixedLayout(const Problem& problem, const Goal& goal, Warnings& warnings)
      : problem_(problem),
        goal_(goal),
        warnings_(warnings),
        graph_(graph_of(problem)),
        overlaps_(overlaps_for(problem, goal)),
        given_(given_drawing(problem, goal.tight)) {}

  ComponentDrawing draw() {
    std::optional<TrackedDrawing> drawing =
        goal_.tight ? frozen_drawing(problem_, graph_, given_, overlaps_) : std::nullopt;
    if (!drawing || !meets(problem_.placings, *drawing)) drawing = completed();
    check_wishes(*drawing);
    ComponentDrawing result = with_plain_bounds(graph_, std::move(*drawing));
    result.straight = straight_edges_of(problem_);
    if (goal_.tight) result.to_parent = parents_if_tidy(result.drawing);
    if (!goal_.tight) result.given = std::move(given_);
    return result;
  }

 private:
  std::string name(VertexId vertex) const { return in_quotes(problem_.vertices[vertex].name); }
  Span position_span(VertexId vertex) const { return problem_.vertices[vertex].at->span; }
  Span via_span(EdgeId edge) const {
    const std::vector<SketchPosition>& via = problem_.edges[edge].route.via;
    return via.empty() ? problem_.edges[edge].span : Span{via.front().span.begin, via.back().span.end};
  }

  TrackedDrawing completed() {
    shrink_bars();
    take_given_routes();
    IdVector<EdgeId, bool> is_left_out;
    for (const EdgeId edge : graph_.edges())
      is_left_out.add(problem_.edges[edge].is_loop() && given_.edges[edge].empty());
    const LooplessProblem loopless = without_loops(problem_, is_left_out);
    const std::optional<Heading> flow = flow_for(Layout::fixed, goal_);
    RouteNeeds needs = route_needs_of(problem_, loopless, flow);
    for (const EdgeId edge : straight_edges_of(loopless.problem)) needs.edges[edge].is_straight = true;
    Drawing cells{given_.vertices, {}, {}, given_.frames};
    for (const EdgeId edge : loopless.original) cells.edges.add(given_.edges[edge]);
    cells = with_frames(needs.graph, needs.nesting, without_empty_lines(std::move(cells)));
    if (const std::optional<FrameFault> fault = fault_in_frames(needs.nesting, cells)) reject_frame(*fault);
    Routing routing =
        routed_between(needs, std::move(cells), {}, Effort(goal_.effort, graph_.dart_count(), 1).arranging().steps);
    if (routing.stuck) reject_unrouted(loopless.original[routing.stuck], routing.is_too_long);
    const Tracks tracks = tracks_for(needs.graph, routing.cells);
    TrackedDrawing drawing = on_tracks(needs.graph, std::move(routing.cells), tracks);
    if (!loopless.loops.empty()) drawing = with_box_loops(problem_, loopless, std::move(drawing), flow);
    restore_distances(given_, drawing.cells);
    const std::vector<Collision> collisions = collisions_in(graph_, spread_out(drawing), overlaps_);
    if (!collisions.empty()) throw InputError({error_for(collisions.front())});
    return drawing;
  }

  void shrink_bars() {
    bool has_warned = false;
    for (const VertexId vertex : graph_.vertices()) {
      Box& box = given_.vertices[vertex];
      if (!box.is_point() && !std::exchange(has_warned, true)) {
        warnings_.push_back({position_span(vertex),
                             "extents are left out, since they hold only while a frozen drawing fits",
                             "give each edge a via that is in line with its vertices, and write tight"});
      }
      box.high = box.low;
    }
  }

  /// A vertex with joined forks has no tracks, unless some other edge shares a side of it.
  Tracks tracks_for(const Graph& graph, const Drawing& cells) const {
    Tracks tracks = fanned_out(graph, cells);
    if (overlaps_ == Overlaps::none) return tracks;
    for (const VertexId vertex : graph.vertices()) {
      std::array<DartId, 4> bent;  // on each side, if there is one
      for (const DartId dart : graph.darts(vertex)) {
        DartId& known = bent[index_of(heading_of(cells, dart))];
        if (!known || cells.edges[edge_of(known)].size() == 2) known = dart;
      }
      const auto is_joined = [&](DartId dart) {
        const DartId other = bent[index_of(heading_of(cells, dart))];
        return dart == other || (graph.target(dart) != graph.target(other) && are_in_one_fork(cells, dart, other));
      };
      if (!std::ranges::all_of(graph.darts(vertex), is_joined)) continue;
      for (const DartId dart : graph.darts(vertex)) tracks[dart] = 0;
    }
    return tracks;
  }

  /// Among the vertices and the edges that have a route so far.
  std::vector<Collision> given_collisions() const {
    EdgeList ends;
    IdVector<EdgeId, EdgeId> original;
    Drawing cells{given_.vertices};
    for (const EdgeId edge : graph_.edges()) {
      if (given_.edges[edge].empty()) continue;
      ends.emplace_back(problem_.edges[edge].source, problem_.edges[edge].target);
      cells.edges.add(given_.edges[original[original.add(edge)]]);
    }
    const Graph graph(graph_.vertex_count(), ends);
    std::vector<Collision> collisions = collisions_in(graph, cells, Overlaps::at_shared_vertices);
    if (collisions.empty())
      collisions = collisions_in(graph, spread_out(on_tracks(graph, cells, tracks_for(graph, cells))), overlaps_);
    for (Collision& collision : collisions) {
      for (EdgeId& edge : collision.edges) edge = edge ? original[edge] : edge;
    }
    return collisions;
  }

  /// In a frozen figure that has been edited, a via that fits no more gives way.
  void take_given_routes() {
    const IdVector<EdgeId, std::vector<Point>> vias = std::exchange(given_.edges, routes_through(problem_, given_));
    for (const EdgeId edge : graph_.edges()) {
      const bool is_loop = problem_.edges[edge].is_loop();
      if (vias[edge].empty() || !given_.edges[edge].empty() || (goal_.tight && is_loop)) continue;
      give_way(
          {via_span(edge), "this via turns back on itself", "list its points from the first vertex to the second"});
    }
    for (int round = 0;; ++round) {
      const std::vector<Collision> collisions = given_collisions();
      if (collisions.empty()) return;
      for (const Collision& collision : collisions) {
        if (!collision.edges[0] || round == most_rounds_of_dropping) throw InputError({error_for(collision)});
        if (!std::exchange(given_.edges[collision.edges[0]], {}).empty()) give_way(error_for(collision));
      }
    }
  }

  void give_way(Diagnostic fault) {
    if (!goal_.tight) throw InputError({std::move(fault)});
    warnings_.push_back({fault.span, fault.message + ", so the edge is routed anew", "delete the via to accept that"});
  }

  Diagnostic error_for(const Collision& collision) const {
    const auto [edge, other_edge] = collision.edges;
    const auto [vertex, other_vertex] = collision.vertices;
    if (other_vertex) {
      return {position_span(vertex),
              fmt::format("{} and {} stand at one place", name(other_vertex), name(vertex)),
              "move one of them",
              {{position_span(other_vertex), "the other one is placed here"}}};
    }
    if (vertex) {
      return {via_span(edge),
              "this edge runs through " + name(vertex),
              "move the vertex, or change or delete the via",
              {{position_span(vertex), "it is placed here"}}};
    }
    if (edge == other_edge) return {via_span(edge), "this edge runs along itself", "change or delete the via"};
    return {via_span(edge),
            "this edge runs along another, or touches it",
            "give one of them a row or a column of its own; positions may have decimals",
            {{via_span(other_edge), "the other edge is here"}}};
  }

  [[noreturn]] void reject_frame(const FrameFault& fault) const {
    const Span group = problem_.placings[fault.group.index].span;
    if (fault.vertex) {
      throw InputError({{position_span(fault.vertex),
                         name(fault.vertex) + " stands inside the frame of a group that it is not in",
                         "move it out, or name it in the group",
                         {{group, "the group is here"}}}});
    }
    throw InputError({{group,
                       "the frame of this group meets that of another",
                       "move their vertices apart",
                       {{problem_.placings[fault.other.index].span, "the other group is here"}}}});
  }

  [[noreturn]] void reject_unrouted(EdgeId edge, bool is_too_long) const {
    if (is_too_long) {
      throw InputError(problem_.edges[edge].span,
                       fmt::format("there are too many edges to route: the limit is {} steps", limits::routing_steps),
                       "put neighbours in one row or column, give edges a via, or use another layout");
    }
    std::vector<Note> subjects;
    for (const Wish& wish : problem_.wishes) {
      const auto is_own = [&](DartId dart) { return edge_of(dart) == edge; };
      if (wish.kind == Wish::Kind::line && std::ranges::any_of(wish.darts, is_own)) subjects = {subject_of(wish)};
    }
    if (subjects.empty()) subjects.push_back({problem_.edges[edge].span, "this edge"});
    throw conflict_error(subjects, "at these positions and sides", "");
  }

  void check_wishes(const TrackedDrawing& drawing) const {
    for (const Placing& placing : problem_.placings) {
      if (!meets({placing}, drawing)) throw conflict_error({subject_of(placing)}, "at these positions", "");
    }
    const auto can_hold = [&](const std::vector<Wish>& some) { return meets(graph_, some, drawing); };
    if (can_hold(problem_.wishes)) return;
    throw conflict_error(conflict_among(problem_.wishes, can_hold, most_tests_of_fixed_wishes), "at these positions");
  }

  /// A frozen tree is packed on paper as it was, for as long as nothing in it has moved.
  IdVector<VertexId, DartId> parents_if_tidy(const TrackedDrawing& drawing) const {
    if (!goal_.forks || !goal_.source_is_given || graph_.edge_count() >= graph_.vertex_count() ||
        !drawing.cells.frames.empty() || std::ranges::any_of(problem_.placings, &Placing::is_lineup))
      return {};
    Problem tree = problem_;
    for (Problem::VertexFacts& vertex : tree.vertices) vertex.at.reset();
    Goal hasty = goal_;
    hasty.effort = 0;
    try {
      Warnings ignored;
      ComponentDrawing tidy = draw_components(tree, Layout::directed, hasty, {}, ignored);
      const Drawing& cells = tidy.drawing.cells;
      if (cells.vertices == drawing.cells.vertices && cells.edges == drawing.cells.edges)
        return std::move(tidy.to_parent);
    } catch (const InputError&) {
      return {};
    }
    return {};
  }

  const Problem& problem_;
  const Goal& goal_;
  Warnings& warnings_;
  Graph graph_;
  Overlaps overlaps_;
  Drawing given_;
};

}  // namespace

ComponentDrawing draw_fixed(const Problem& problem, const Goal& goal, const Progress& progress, Warnings& warnings) {
  if (progress) progress("route");
  return FixedLayout(problem, goal, warnings).draw();
}

}  // namespace fewlines
