#include "engine/straight/level_graph.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>

namespace fewlines {
namespace {

/// The first and the last level of each group.
using Spans = IdVector<GroupId, std::pair<int, int>>;

Spans spans_of(const IdVector<VertexId, int>& levels, const Nesting& nesting) {
  Spans spans(nesting.parent.size(), {std::ranges::max(levels), 0});
  for (const VertexId vertex : levels.ids()) {
    for (GroupId group = nesting.group_of[vertex]; group; group = nesting.parent[group])
      spans[group] = {std::min(spans[group].first, levels[vertex]), std::max(spans[group].second, levels[vertex])};
  }
  return spans;
}

/// An edge stays in the frames of its source while those last, and enters those of its target as they begin.
GroupId group_of_pass(const Nesting& nesting, const Spans& spans, VertexId source, VertexId target, int level) {
  const GroupId shared = nesting.around(source, target);
  for (const VertexId end : {source, target}) {
    for (GroupId group = nesting.group_of[end]; group != shared; group = nesting.parent[group]) {
      if (spans[group].first <= level && level <= spans[group].second) return group;
    }
  }
  return shared;
}

void add_fillers(LevelGraph& levelled) {
  IdVector<GroupId, std::set<int>> taken(levelled.nesting.parent.size());
  for (const LevelGraph::Item& item : levelled.items) {
    if (item.group && !item.edge) taken[item.group].insert(item.level);
  }
  for (GroupId group(taken.size() - 1); group; --group.index) {
    for (int level = *taken[group].begin(); level < *taken[group].rbegin(); ++level) {
      if (taken[group].insert(level).second) levelled.items.add({level, group});
    }
    if (const GroupId parent = levelled.nesting.parent[group])
      taken[parent].insert(taken[group].begin(), taken[group].end());
  }
}

}  // namespace

LevelGraph level_graph_of(const Graph& graph, const IdVector<VertexId, int>& levels, const Nesting& nesting,
                          const IdVector<DartId, double>& ports, const IdVector<EdgeId, int>& weights) {
  LevelGraph levelled{.vertex_count = graph.vertex_count(), .nesting = nesting};
  auto& items = levelled.items;
  const Spans spans = spans_of(levels, nesting);
  for (const VertexId vertex : graph.vertices()) items.add({levels[vertex], nesting.group_of[vertex]});
  for (const EdgeId edge : graph.edges()) {
    const VertexId source = graph.origin(forward(edge));
    const VertexId target = graph.target(forward(edge));
    const int span = std::abs(levels[target] - levels[source]);
    const int way = levels[target] > levels[source] ? 1 : -1;
    std::vector path{item_of(source)};
    for (int i = 1; i < span; ++i)
      path.push_back(items.add(
          {levels[source] + way * i, group_of_pass(nesting, spans, source, target, levels[source] + way * i), edge}));
    path.push_back(item_of(target));
    for (int i = 0; i < span; ++i) {
      const double first = i == 0 && !ports.empty() ? ports[forward(edge)] : 0;
      const double second = i + 1 == span && !ports.empty() ? ports[backward(edge)] : 0;
      const int weight = weights.empty() ? 1 : weights[edge];
      (way > 0 ? items[path[i]].down : items[path[i]].up).push_back({path[i + 1], first, second, weight});
      (way > 0 ? items[path[i + 1]].up : items[path[i + 1]].down).push_back({path[i], second, first, weight});
    }
    for (int i = 0; i < 2 && span == 0 && source != target; ++i) items[path[i]].beside.push_back(path[1 - i]);
    levelled.paths.add(std::move(path));
  }
  add_fillers(levelled);
  levelled.rows.resize(std::ranges::max(levels) + 1);
  for (const ItemId item : items.ids()) levelled.rows[items[item].level].push_back(item);
  return levelled;
}

}  // namespace fewlines
