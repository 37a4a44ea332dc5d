#include "engine/analyse/prepared.hpp"

#include <algorithm>
#include <map>

#include "base/disjoint_sets.hpp"
#include "base/separations.hpp"
#include "engine/analyse/conflict.hpp"
#include "engine/analyse/direction.hpp"
#include "engine/problem/nesting.hpp"

namespace fewlines {
namespace {

constexpr int most_tests_of_loops = 400;
/// More would fit no page.
constexpr int longest_implied_row = 16;

/// A pointer in a row of its table leaves it upwards or downwards only where that is the way of the flow.
void keep_pointers_in_their_rows(const Goal& goal, Problem& problem) {
  for (Placing& placing : problem.placings) {
    FieldPlace& place = placing.field;
    if (!place.is_pointer || !place.allows(Heading::east) || !place.allows(Heading::west) ||
        (place.allows(Heading::north) && place.allows(Heading::south)))
      continue;
    const std::optional<Heading> own = problem.edges[edge_of(placing.dart)].flow;
    const std::optional<Heading> flow = own ? own : goal.flow();
    if (!flow || is_horizontal(turned_right(*flow, goal.rotate)))
      place.sides[index_of(Heading::north)] = place.sides[index_of(Heading::south)] = false;
  }
}

void unturn_fields(const Goal& goal, std::vector<Placing>& placings) {
  const auto unturned = [&](Point point) {
    return transformed(transformed(point, false, -goal.rotate), goal.mirror, 0);
  };
  std::map<DartId, FieldPlace*> places;
  for (Placing& placing : placings) {
    // A wished side holds even if the edge then has to pass other fields.
    if (placing.kind == Placing::Kind::side && places.contains(placing.dart))
      places[placing.dart]->sides[index_of(placing.side)] = true;
    if (placing.kind != Placing::Kind::field) continue;
    const FieldPlace seen = placing.field;
    placing.field.middle = unturned(seen.middle);
    for (const Heading side : all_headings)
      placing.field.sides[index_of(heading_between({}, unturned(step(side))))] = seen.allows(side);
    places[placing.dart] = &placing.field;
  }
}

/// Which vertices and sides of frames must come before which, on both axes.
class Precedence {
 public:
  Precedence(const Problem& problem, const Graph& graph, std::optional<Heading> flow)
      : problem_(problem),
        graph_(graph),
        flow_(flow),
        nesting_(nesting_of(graph.vertex_count(), problem.placings)),
        lines_(2 * graph.vertex_count() + 4 * nesting_.parent.size()) {
    for (const Heading way : all_headings) {
      for (const VertexId vertex : graph.vertices()) keep_within(nesting_.group_of[vertex], line(vertex, way), way);
      for (const GroupId group : nesting_.parent.ids()) keep_within(nesting_.parent[group], line(group, way), way);
    }
    for (const Placing& lanes : nesting_.lanes) add(lanes);
  }

  bool allows(const std::vector<DartId>& arrows, bool with_order_of_lanes) {
    std::vector<Separation> all = nested_;
    if (with_order_of_lanes) all.insert(all.end(), lane_order_.begin(), lane_order_.end());
    for (const DartId arrow : arrows) {
      const Heading way = problem_.edges[edge_of(arrow)].flow.value_or(flow_.value_or(Heading::south));
      all.push_back(before(line(arrow, way), line(reversed(arrow), opposite(way)), way));
    }
    for (Separation& one : all) one = {lines_.find(one.low), lines_.find(one.high)};
    return lowest_positions(std::vector<int>(line(GroupId(nesting_.parent.size()), Heading::north)), all).has_value();
  }

 private:
  static Separation before(int first, int second, Heading way) {
    return way == Heading::north || way == Heading::east ? Separation{first, second} : Separation{second, first};
  }
  static int line(VertexId vertex, Heading way) { return 2 * vertex.index + (is_horizontal(way) ? 1 : 0); }
  int line(GroupId group, Heading side) const { return 2 * graph_.vertex_count() + 4 * group.index + index_of(side); }
  int line(const Placing& lanes, int i, Heading side) const {
    return lanes.groups[i] ? line(lanes.groups[i], side) : line(lanes.vertices[i], side);
  }
  /// Of what a dart starts at.
  int line(DartId dart, Heading side) const {
    const VertexId vertex = graph_.origin(dart);
    if (!problem_.vertices[vertex].is_frame_end) {
      const GroupId layer = layer_left_by(dart, side);
      return layer ? line(layer, side) : line(vertex, side);
    }
    const GroupId group = nesting_.group_of[vertex];
    return line(group, nesting_.holds(group, graph_.target(dart)) ? opposite(side) : side);
  }

  /// If a dart leads to the frame of another layer along that axis, which cannot lie among the members of its own.
  GroupId layer_left_by(DartId dart, Heading side) const {
    const VertexId other = graph_.target(dart);
    for (const Placing& lanes : nesting_.lanes) {
      const auto lane_of = [&](VertexId vertex) {
        const auto found =
            std::ranges::find_if(lanes.groups, [&](GroupId lane) { return lane && nesting_.holds(lane, vertex); });
        return found == lanes.groups.end() ? GroupId() : *found;
      };
      if (!problem_.vertices[other].is_frame_end || is_horizontal(lanes.way()) != is_horizontal(side)) continue;
      const GroupId own = lane_of(graph_.origin(dart));
      if (own && lane_of(other) && lane_of(other) != own) return own;
    }
    return {};
  }

  void keep_within(GroupId group, int inner, Heading side) {
    if (group) nested_.push_back(before(inner, line(group, side), side));
  }

  void add(const Placing& lanes) {
    const GroupId any = std::ranges::max(lanes.groups);
    for (int i = 0; i < size_of(lanes.groups); ++i) {
      for (const Heading side : {turned_right(lanes.way(), 1), turned_right(lanes.way(), -1)})
        lanes.groups[i] ? void(lines_.unite(line(any, side), line(lanes, i, side)))
                        : keep_within(any, line(lanes, i, side), side);
      if (i > 0 && lanes.is_ordered)
        lane_order_.push_back(
            before(line(lanes, i - 1, lanes.way()), line(lanes, i, opposite(lanes.way())), lanes.way()));
    }
  }

  const Problem& problem_;
  const Graph& graph_;
  std::optional<Heading> flow_;
  Nesting nesting_;
  DisjointSets lines_;
  std::vector<Separation> nested_;
  std::vector<Separation> lane_order_;
};

/// Arrows within a group come first, and then those that keep the order of the lanes. Otherwise the later one gives
/// way.
void open_loops_of_frames(const Goal& goal, Problem& problem) {
  const Subproblem rest = without_loops(problem);
  const auto [digraph, course] = course_for(rest, goal);
  std::vector<DartId> arrows;
  for (const EdgeId edge : rest.graph.edges()) {
    if (digraph.edges[edge].arrow && !course.edges[edge].returns) arrows.push_back(digraph.edges[edge].arrow);
  }
  Precedence precedence(rest.problem, rest.graph, goal.flow());
  if (precedence.allows(arrows, false) || !precedence.allows({}, true)) return;

  const Nesting nesting = nesting_of(rest.graph.vertex_count(), rest.problem.placings);
  std::ranges::stable_sort(arrows, std::greater(), [&](DartId arrow) {
    return nesting.around(rest.graph.origin(arrow), rest.graph.target(arrow));
  });
  std::vector<DartId> kept;
  for (const bool with_lanes : {true, false}) {
    arrows = add_agreeing(
        arrows, kept, [&] { return precedence.allows(kept, with_lanes); }, most_tests_of_loops);
  }
  for (const EdgeId edge : rest.graph.edges()) problem.edges[rest.edges[edge]].returns = course.edges[edge].returns;
  for (const DartId arrow : arrows) {
    Problem::EdgeFacts& facts = problem.edges[rest.edges[edge_of(arrow)]];
    facts.arrows = {};
    facts.advance = edge_of(arrow).index < rest.problem.expression_edges ? Advance::free : Advance::by_arrow;
  }
}

struct Degrees {
  int leaving = 0;
  int entering = 0;
};

/// Those that no edge enters, or those that none leaves, since no path joins two of them. At least one.
std::vector<VertexId> surely_level(const std::vector<VertexId>& vertices, const IdVector<VertexId, Degrees>& degrees) {
  std::vector<VertexId> most{vertices.front()};
  for (const auto count : {&Degrees::entering, &Degrees::leaving}) {
    std::vector<VertexId> some = vertices;
    std::erase_if(some, [&](VertexId vertex) { return degrees[vertex].*count > 0; });
    if (some.size() > most.size()) most = std::move(some);
  }
  return most;
}

}  // namespace

Problem prepared(Problem problem, const Goal& goal) {
  if (goal.layout != Layout::fixed) keep_pointers_in_their_rows(goal, problem);
  unturn_fields(goal, problem.placings);
  for (Problem::EdgeFacts& edge : problem.edges) {
    if (edge.flow == goal.flow()) edge.flow.reset();
  }
  // A path that leaves a group with the opposite flow and comes back is such a loop too. A foreign file is not refused
  // for that.
  const auto has_own_flow = [](const Problem::EdgeFacts& edge) { return edge.flow.has_value(); };
  const bool may_loop =
      problem.has_frame_ends() ||
      (problem.placings_may_yield && std::any_of(problem.edges.begin(), problem.edges.end(), has_own_flow));
  if (goal.layout != Layout::fixed && may_loop) open_loops_of_frames(goal, problem);
  return problem;
}

void add_implied_rows(const Goal& goal, Problem& problem) {
  const Nesting nesting = nesting_of(problem.vertices.size(), problem.placings);
  if (nesting.parent.empty() || goal.layout == Layout::upward) return;
  IdVector<VertexId, Degrees> degrees(problem.vertices.size());
  for (const Problem::EdgeFacts& edge : problem.edges) {
    const auto [tail, head] =
        edge.arrows.at_source ? std::pair(edge.target, edge.source) : std::pair(edge.source, edge.target);
    ++degrees[tail].leaving;
    ++degrees[head].entering;
  }
  IdVector<VertexId, bool> is_placed(problem.vertices.size());
  const Heading flow = goal.flow().value_or(Heading::south);
  IdVector<GroupId, Heading> ways(nesting.parent.size(), reading_across(flow));
  IdVector<GroupId, bool> is_layer(nesting.parent.size());
  for (const Placing& placing : problem.placings) {
    for (int i = 0; i < size_of(placing.vertices) && placing.kind != Placing::Kind::group; ++i) {
      if (placing.is_lineup() || !placing.groups[i]) is_placed[placing.vertices[i]] = true;
      if (placing.is_lineup() || !placing.groups[i] || is_layer[placing.groups[i]]) continue;
      ways[placing.groups[i]] = reading_across(placing.way());
      is_layer[placing.groups[i]] = is_horizontal(placing.way()) == is_horizontal(flow);
    }
  }
  IdVector<GroupId, std::vector<VertexId>> loose(nesting.parent.size());
  IdVector<GroupId, std::vector<VertexId>> with_edges(nesting.parent.size());
  for (const VertexId vertex : problem.vertices.ids()) {
    const GroupId group = nesting.group_of[vertex];
    if (!group || is_placed[vertex] || problem.vertices[vertex].at || problem.vertices[vertex].is_frame_end) continue;
    (degrees[vertex].leaving + degrees[vertex].entering == 0 ? loose : with_edges)[group].push_back(vertex);
  }
  for (const GroupId group : loose.ids()) {
    if (loose[group].empty()) continue;
    const Placing framed = problem.placings[group.index];
    const Heading way = framed.flow.value_or(ways[group]);
    if (way == Heading::north || way == Heading::west) std::ranges::reverse(loose[group]);
    int most = longest_implied_row;
    while (most * most < size_of(loose[group])) ++most;
    const Placing row{.kind = is_horizontal(way) ? Placing::Kind::row : Placing::Kind::column,
                      .span = framed.span,
                      .vertices = std::move(loose[group]),
                      .is_implied = true};
    if (row.vertices.size() > 1) std::ranges::move(wrapped(row, most), std::back_inserter(problem.placings));
    // A row of their own would make the lane twice as thick.
    if (!nesting.is_lane[group] || with_edges[group].empty()) continue;
    std::vector<VertexId> level = {with_edges[group].front()};
    if (is_layer[group] && !framed.flow && problem.wishes.empty()) level = surely_level(with_edges[group], degrees);
    level.push_back(row.vertices.front());
    problem.placings.push_back({row.kind, row.span, std::move(level), false});
  }
}

std::vector<Placing> wrapped(const Placing& row, int most) {
  const int count = size_of(row.vertices);
  if (count <= most) return {row};
  const int lines = (count + most - 1) / most;
  const int length = (count + lines - 1) / lines;
  std::vector<Placing> placings(lines, {row.kind, row.span});
  placings.resize(lines + length,
                  {row.kind == Placing::Kind::row ? Placing::Kind::column : Placing::Kind::row, row.span});
  for (int i = 0; i < count; ++i) {
    for (const int own : {i / length, lines + i % length}) placings[own].vertices.push_back(row.vertices[i]);
  }
  std::erase_if(placings, [](const Placing& placing) { return placing.vertices.size() < 2; });
  return placings;
}

}  // namespace fewlines
