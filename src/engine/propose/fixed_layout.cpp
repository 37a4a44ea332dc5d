#include "engine/propose/fixed_layout.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/text.hpp"
#include "engine/analyse/conflict.hpp"
#include "engine/analyse/rules_builder.hpp"
#include "engine/analyse/trees.hpp"
#include "engine/grid/bundles.hpp"
#include "engine/propose/frozen_drawing.hpp"
#include "engine/propose/given_drawing.hpp"
#include "engine/route/completion.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/frames.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/route/intersections.hpp"
#include "engine/route/loops.hpp"
#include "engine/route/router.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

/// The author is waiting for nothing else, so the router gets so many times its usual steps.
constexpr int more_for_given_places = 8;
constexpr int most_tests_of_fixed_wishes = 40;

/// The edges of a joined fork have no order.
Overlaps overlaps_for(const Problem& problem, const Goal& goal) {
  return forks_for(problem, goal) == Forks::joined && are_all_lines(problem.wishes) ? Overlaps::in_bundles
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

  FixedDrawing draw() {
    std::optional<TrackedDrawing> drawing =
        goal_.tight ? frozen_drawing(problem_, graph_, given_, overlaps_) : std::nullopt;
    if (!drawing || !meets(problem_.placings, *drawing) || hides_an_edge(*drawing)) drawing = routed_soundly();
    check_wishes(*drawing);
    return {plain_proposal(problem_, graph_, std::move(*drawing)),
            goal_.tight ? std::nullopt : std::optional(std::move(given_))};
  }

 private:
  std::string name(VertexId vertex) const { return in_quotes(problem_.vertices[vertex].name); }
  Span position_span(VertexId vertex) const {
    return problem_.vertices[vertex].at ? problem_.vertices[vertex].at->span : problem_.vertices[vertex].span;
  }
  Span via_span(EdgeId edge) const {
    const std::vector<SketchPosition>& via = problem_.edges[edge].route.via;
    return via.empty() ? problem_.edges[edge].span : Span{via.front().span.begin, via.back().span.end};
  }

  /// No part of an edge in a bus between layers is its own, so an edit to its look or its label would not show.
  bool hides_an_edge(const TrackedDrawing& drawing) const {
    if (overlaps_for(problem_, goal_) == Overlaps::none) return false;
    const Bundles bundles = bundles_in(spread_out(drawing));
    std::map<BundleId, std::vector<const Problem::EdgeFacts*>> members;
    for (const EdgeId edge : bundles.ids()) {
      if (bundles[edge]) members[bundles[edge]].push_back(&problem_.edges[edge]);
    }
    return std::ranges::any_of(members, [](const auto& bundle) {
      const Problem::EdgeFacts& first = *bundle.second.front();
      const auto lies_apart = [&](const Problem::EdgeFacts* edge) {
        return std::set{first.source, first.target, edge->source, edge->target}.size() == 4;
      };
      const auto stands_out = [&](const Problem::EdgeFacts* edge) {
        return edge->look != first.look || edge->has_label || edge->has_end_label;
      };
      return std::ranges::any_of(bundle.second, lies_apart) && std::ranges::any_of(bundle.second, stands_out);
    });
  }

  /// If an edit has broken a bus of a frozen figure, the edges run apart.
  TrackedDrawing routed_soundly() {
    const Drawing as_given = given_;
    const std::size_t told = warnings_.size();
    TrackedDrawing drawing = routed();
    std::vector<Collision> collisions = collisions_in(graph_, spread_out(drawing), overlaps_);
    if (overlaps_ != Overlaps::none && (!collisions.empty() || hides_an_edge(drawing))) {
      overlaps_ = Overlaps::none;
      given_ = as_given;
      warnings_.resize(told);
      drawing = routed();
      collisions = collisions_in(graph_, spread_out(drawing), overlaps_);
    }
    if (!collisions.empty()) throw InputError({error_for(collisions.front())});
    return drawing;
  }

  TrackedDrawing routed() {
    shrink_bars();
    take_given_routes();
    const Subproblem loopless = without_loops(problem_, [&](EdgeId loop) { return given_.edges[loop].empty(); });
    RouteNeeds needs = needs_of(loopless);
    for (const EdgeId edge : straight_edges_of(loopless.problem)) needs.edges[edge].is_straight = true;
    Drawing cells{given_.vertices, {}, {}, given_.frames};
    for (const EdgeId edge : loopless.edges) needs.edges[cells.edges.add(given_.edges[edge])].keeps_its_route = true;
    const int shown = problem_.shown_vertex_count();
    Nesting of_shown = needs.nesting;
    of_shown.group_of.resize(shown);
    of_shown.group_of.resize(graph_.vertex_count());
    cells = with_frames(needs.graph, of_shown, std::move(cells));
    if (const std::optional<FrameFault> fault = fault_in_frames(needs.nesting, cells, shown))
      throw Refusal(Refusal::Cause::placings, error_for(*fault));
    for (const EdgeId edge : needs.graph.edges()) lead_to_frames(needs, edge, loopless.edges[edge], cells);

    const Budget budget{more_for_given_places * Effort(goal_.effort, graph_.dart_count(), 1).routing().steps};
    Routing routing = routed_to_frames(needs, std::move(cells), {}, budget);
    if (routing.stuck) throw Refusal(Refusal::Cause::placings, error_for(loopless.edges[routing.stuck]));
    TrackedDrawing drawing = with_loops(problem_, loopless, tracked(needs, std::move(routing.cells)), goal_.flow());
    restore_distances(given_, shown, drawing.cells);
    return drawing;
  }

  /// The `via` of an edge to a frame only shows it the way, since frames have no place of their own.
  void lead_to_frames(const RouteNeeds& needs, EdgeId edge, EdgeId in_whole, Drawing& cells) {
    std::vector<Point>& route = cells.edges[edge];
    for (const DartId dart : {forward(edge), backward(edge)}) {
      const GroupId group = needs.frame_at(dart);
      if (!group || route.empty()) continue;
      given_.edges[in_whole].clear();
      if (is_forward(dart)) std::ranges::reverse(route);
      route =
          route_to_frame(std::move(route), cells.frames[group], needs.nesting.holds(group, needs.graph.target(dart)));
      if (route.empty())
        return give_way({via_span(in_whole), "this via does not lead to the frame",
                         "let it end in line with a member of the group"});
      cells.vertices[needs.graph.origin(dart)] = {route.back(), route.back()};
      if (is_forward(dart)) std::ranges::reverse(route);
    }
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

  RouteNeeds needs_of(const Subproblem& part) const {
    RouteNeeds needs = route_needs_of(problem_, part, goal_.flow());
    needs.joins_any_fork = overlaps_ == Overlaps::in_bundles;
    return needs;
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
    drop_routes_that_miss_their_ends();
    drop_colliding_routes(needs_of(without_loops(problem_, [](EdgeId) { return false; })), given_,
                          [&](const Collision& collision) {
                            if (!collision.edges[0]) throw InputError({error_for(collision)});
                            give_way(error_for(collision));
                          });
  }

  void drop_routes_that_miss_their_ends() {
    for (const Placing& placing : problem_.placings) {
      if (placing.kind != Placing::Kind::field || given_.edges[edge_of(placing.dart)].empty() ||
          placing.field.allows(heading_of(given_, placing.dart)))
        continue;
      give_way({via_span(edge_of(placing.dart)), "this via meets its vertex on a side that is not the field's",
                "change it, or name that side with from or to"});
      given_.edges[edge_of(placing.dart)].clear();
    }
    for (const VertexId vertex : graph_.vertices()) {
      if (!problem_.vertices[vertex].is_frame_end) continue;
      const EdgeId edge = edge_of(graph_.darts(vertex).front());
      const auto runs_along = [&](Box frame) {
        return !frame.is_point() && !is_clear_of_route(frame, given_.edges[edge]);
      };
      if (std::ranges::none_of(given_.frames, runs_along)) continue;
      give_way({via_span(edge), "this via runs along a frame", "change or delete it"});
      given_.edges[edge].clear();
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

  InputError error_for(const FrameFault& fault) const {
    const Span group = problem_.placings[fault.group.index].span;
    if (fault.vertex) {
      return InputError({{position_span(fault.vertex),
                          name(fault.vertex) + " stands inside the frame of a group that it is not in",
                          "move it out, or name it in the group",
                          {{group, "the group is here"}}}});
    }
    return InputError({{group,
                        "the frame of this group meets that of another",
                        "move their vertices apart",
                        {{problem_.placings[fault.other.index].span, "the other group is here"}}}});
  }

  /// For an edge that has no way.
  InputError error_for(EdgeId edge) const {
    std::vector<Note> subjects;
    for (const Wish& wish : problem_.wishes) {
      const auto is_own = [&](DartId dart) { return edge_of(dart) == edge; };
      if (wish.kind == Wish::Kind::line && std::ranges::any_of(wish.darts, is_own)) subjects = {subject_of(wish)};
    }
    if (subjects.empty()) subjects.push_back({problem_.edges[edge].span, "this edge"});
    return conflict_error(subjects, "at these positions and sides", "");
  }

  void check_wishes(const TrackedDrawing& drawing) const {
    for (const Placing& placing : problem_.placings) {
      if (!meets({placing}, drawing))
        throw Refusal(Refusal::Cause::placings, conflict_error({subject_of(placing)}, "at these positions", ""));
    }
    const auto can_hold = [&](const std::vector<Wish>& some) { return meets(graph_, some, drawing); };
    if (can_hold(problem_.wishes)) return;
    throw conflict_error(conflict_among(problem_.wishes, can_hold, most_tests_of_fixed_wishes), "at these positions");
  }

  const Problem& problem_;
  const Goal& goal_;
  Warnings& warnings_;
  Graph graph_;
  Overlaps overlaps_;
  Drawing given_;
};

}  // namespace

FixedDrawing draw_fixed(const Problem& problem, const Goal& goal, const Progress& progress, Warnings& warnings) {
  if (progress) progress("route");
  return FixedLayout(problem, goal, warnings).draw();
}

}  // namespace fewlines
