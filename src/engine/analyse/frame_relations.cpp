#include "engine/analyse/frame_relations.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace fewlines {
namespace {

using Kind = Relation::Kind;

VertexId post_at(const PlacingRules& rules, GroupId lane, Heading side) {
  return VertexId(rules.low_posts[lane].index + (side == Heading::north || side == Heading::east ? 1 : 0));
}

void add_posts(PlacingRules& rules) {
  RouteNeeds& needs = rules.needs;
  Nesting& nesting = needs.nesting;
  rules.low_posts.resize(nesting.parent.size());
  for (const GroupId group : nesting.parent.ids()) {
    if (!nesting.is_lane[group]) continue;
    rules.low_posts[group] = nesting.group_of.add(group);
    nesting.group_of.add(group);
  }
  EdgeList edges;
  for (const EdgeId edge : needs.graph.edges())
    edges.emplace_back(needs.graph.origin(forward(edge)), needs.graph.target(forward(edge)));
  needs.graph = Graph(nesting.group_of.size(), edges);
  needs.vertices.resize(nesting.group_of.size());

  for (const VertexId vertex : needs.graph.vertices()) {
    for (GroupId group = nesting.group_of[vertex]; group; group = nesting.parent[group]) {
      const VertexId low = rules.low_posts[group];
      if (!low || vertex == low || vertex.index == low.index + 1) continue;
      for (const Heading side : all_headings)
        rules.relations.push_back({Kind::beyond, vertex, post_at(rules, group, side), side});
    }
  }
}

void line_up(const Placing& lanes, PlacingRules& rules) {
  const auto end_of = [&](int i, Heading side) {
    return lanes.groups[i] ? post_at(rules, lanes.groups[i], side) : lanes.vertices[i];
  };
  const Heading way = lanes.way();
  const GroupId any = std::ranges::max(lanes.groups);
  VertexId last_vertex;
  for (int i = 0; i < size_of(lanes.groups); ++i) {
    for (const Heading side : {turned_right(way, 1), turned_right(way, -1)}) {
      if (lanes.groups[i] != any)
        rules.relations.push_back(
            {lanes.groups[i] ? Kind::abreast : Kind::beyond, end_of(i, side), post_at(rules, any, side), side});
    }
    if (const VertexId before = lanes.groups[i] ? VertexId() : std::exchange(last_vertex, lanes.vertices[i]))
      rules.relations.push_back({Kind::abreast, before, last_vertex, turned_right(way, 1)});
    if (i > 0)
      rules.relations.push_back({Kind::beyond, end_of(i - 1, way), end_of(i, opposite(way)), way,
                                 lanes.is_ordered ? 0 : taste::groups_out_of_order});
  }
}

}  // namespace

void add_lanes(PlacingRules& rules) {
  if (rules.needs.nesting.lanes.empty()) return;
  add_posts(rules);
  for (const Placing& lanes : rules.needs.nesting.lanes) line_up(lanes, rules);
}

void add_frame_ends(PlacingRules& rules) {
  const RouteNeeds& needs = rules.needs;
  const Graph& graph = needs.graph;
  std::map<std::pair<GroupId, Heading>, std::vector<VertexId>> ends_on;
  std::set<std::pair<GroupId, GroupId>> ordered;
  // The vertex that stands for the side of what a dart starts at.
  const auto outermost = [&](DartId dart, Heading way) {
    const VertexId vertex = graph.origin(dart);
    const GroupId group = needs.frame_at(dart);
    if (!group) return vertex;
    const Heading side = needs.nesting.holds(group, graph.target(dart)) ? opposite(way) : way;
    return needs.nesting.is_lane[group] ? post_at(rules, group, side) : ends_on[{group, side}].emplace_back(vertex);
  };
  for (const RouteNeeds::EdgeNeeds& edge : needs.edges) {
    if (!edge.advancing || !(needs.frame_at(edge.advancing) || needs.frame_at(reversed(edge.advancing)))) continue;
    const std::array ends{outermost(edge.advancing, edge.flow),
                          outermost(reversed(edge.advancing), opposite(edge.flow))};
    rules.relations.push_back({Kind::beyond, ends[0], ends[1], edge.flow});
    // If the other end is a member of a group beside that one, so had all its members.
    const bool leaves_frame = bool(needs.frame_at(edge.advancing));
    const DartId other = leaves_frame ? reversed(edge.advancing) : edge.advancing;
    const GroupId beside =
        needs.nesting.child_with(needs.nesting.around(graph.origin(other), graph.target(other)), graph.origin(other));
    if (!beside || needs.frame_at(other) || !ordered.emplace(beside, needs.frame_at(reversed(other))).second) continue;
    for (const VertexId vertex : graph.vertices()) {
      if (needs.nesting.holds(beside, vertex))
        rules.relations.push_back({Kind::beyond, vertex, ends[leaves_frame ? 0 : 1],
                                   leaves_frame ? opposite(edge.flow) : edge.flow, taste::frames_side_by_side});
    }
  }
  for (auto& [place, ends] : ends_on) {
    const auto [group, side] = place;
    std::ranges::sort(ends);
    for (const VertexId vertex : graph.vertices()) {
      if (vertex != ends.front() && needs.nesting.holds(group, vertex))
        rules.relations.push_back(
            {std::ranges::binary_search(ends, vertex) ? Kind::abreast : Kind::beyond, vertex, ends.front(), side});
    }
  }
}

}  // namespace fewlines
