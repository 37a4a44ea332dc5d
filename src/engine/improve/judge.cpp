#include "engine/improve/judge.hpp"

#include <algorithm>
#include <map>

#include "engine/cover/cover.hpp"
#include "engine/route/frames.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/route/intersections.hpp"

namespace fewlines {
namespace {

std::tuple<int, int, int> counts_of(Layout layout, const Graph& graph, const Drawing& drawing) {
  const int segments = segments_of(graph, drawing).count;
  switch (layout) {
    case Layout::directed: return {};
    case Layout::bends: return {bend_count(drawing), segments, 0};
    case Layout::cover: return {cover_size(graph, drawing), segments, bend_count(drawing)};
    default: return {segments, bend_count(drawing), 0};
  }
}

}  // namespace

Verdict judge(const PlacingRules& rules, const TrackedDrawing& drawing) {
  const RouteNeeds& needs = rules.needs;
  const Graph& graph = needs.graph;
  const Drawing spread = spread_out(drawing);
  Verdict verdict{stray_count(needs.nesting, spread) + (merges_lineups(rules, drawing.cells) ? 1 : 0),
                  size_of(crossings_in(spread)), counts_of(rules.layout, graph, spread)};

  // Lengths count only the lines of the vertices, since the others take little room on paper.
  const Places places = places_in(drawing.cells);
  std::map<GroupId, Box> spans;
  for (const VertexId vertex : graph.vertices()) {
    SideCounts counts{};
    for (const DartId dart : graph.darts(vertex)) ++counts[index_of(heading_of(spread, dart))];
    verdict.price += needs.price_of(vertex, counts);
    for (const GroupId group : {needs.nesting.group_of[vertex], GroupId()}) {
      Box& span = spans.try_emplace(group, spanning(places[vertex], places[vertex])).first->second;
      span = including(span, places[vertex]);
    }
  }
  for (const auto& [group, span] : spans)
    verdict.price += (span.width() + span.height()) * (group ? taste::frame_step : taste::figure_step);
  for (const EdgeId edge : graph.edges()) {
    verdict.price +=
        (size_of(spread.edges[edge]) - 2) * needs.bend_price(edge) +
        taste::edge_step * steps_between(places[graph.origin(forward(edge))], places[graph.target(forward(edge))]);
  }
  for (const Relation& relation : rules.relations) verdict.price += lack_of(relation, places) > 0 ? relation.price : 0;

  return verdict;
}

bool merges_lineups(const PlacingRules& rules, const Drawing& cells) {
  return std::ranges::any_of(rules.relations, [&](const Relation& relation) {
    return relation.kind == Relation::Kind::apart &&
           depth_along(relation.way, cells.vertices[relation.first].low - cells.vertices[relation.second].low) == 0;
  });
}

}  // namespace fewlines
