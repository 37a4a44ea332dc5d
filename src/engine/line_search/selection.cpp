#include "engine/line_search/selection.hpp"

#include <algorithm>
#include <array>

#include "base/flow.hpp"

namespace fewlines {
namespace {

/// A flow through the graph's double cover, in which each vertex earns for its first two edges on either side.
int fewest_ends_by_matching(const Graph& graph) {
  const int count = graph.vertex_count();
  Network network;
  network.supply.assign(2 * count, 0);
  const int hub = network.add_node(0);
  for (const VertexId vertex : graph.vertices()) {
    const int further = graph.degree(vertex) == point_degree ? 2 : 0;
    for (const auto& [capacity, cost] : {std::pair(2, -1), std::pair(further, 0)}) {
      network.add_arc(hub, vertex.index, capacity, cost);
      network.add_arc(count + vertex.index, hub, capacity, cost);
    }
  }
  for (const DartId dart : graph.darts()) {
    if (graph.origin(dart) != graph.target(dart))
      network.add_arc(graph.origin(dart).index, count + graph.target(dart).index, 1, 0);
  }
  return static_cast<int>((4LL * count + cheapest_flow(network).value().cost + 1) / 2);
}

}  // namespace

bool LineRules::may_pass(DartId a, DartId b) const {
  const VertexId vertex = graph.origin(a);
  const auto on_a_line = [&](DartId dart) { return bool(wishes.opposite[dart]); };
  if (std::ranges::any_of(graph.darts(vertex), on_a_line)) return wishes.opposite[a] == b;
  if (graph.degree(vertex) != point_degree) return true;
  if (plane != nullptr && plane->degree(vertex) == point_degree) return plane->next(plane->next(a)) == b;
  // The other two darts will face each other as well, and neither pair may be neighbours.
  return std::ranges::none_of(graph.darts(vertex), [&](DartId dart) {
    const DartId follower = wishes.follower[dart];
    return follower && (dart == a || dart == b) == (follower == a || follower == b);
  });
}

std::optional<int> LineRules::ends(std::span<const DartId> selected) const {
  if (selected.size() < 2) return 2 - size_of(selected);
  const bool crossing = size_of(selected) == point_degree && graph.degree(graph.origin(selected[0])) == point_degree;
  return crossing || (selected.size() == 2 && may_pass(selected[0], selected[1])) ? std::optional(0) : std::nullopt;
}

std::optional<int> LineRules::ends(VertexId vertex, unsigned subset) const {
  std::array<DartId, point_degree> selected;
  int count = 0;
  for (const DartId dart : graph.darts(vertex)) {
    if ((subset & 1U) != 0) selected[count++] = dart;
    subset >>= 1U;
  }
  return ends(std::span(selected).first(count));
}

std::vector<EdgeId> edges_in(const Selection& selection) {
  std::vector<EdgeId> edges;
  for (const EdgeId edge : selection.ids()) {
    if (selection[edge]) edges.push_back(edge);
  }
  return edges;
}

std::vector<DartId> selected_at(const Graph& graph, const Selection& selection, VertexId vertex) {
  std::vector<DartId> darts;
  std::ranges::copy_if(graph.darts(vertex), std::back_inserter(darts),
                       [&](DartId dart) { return selection[edge_of(dart)]; });
  return darts;
}

int line_count(const Graph& graph, const Selection& selection) {
  int ends = 0;
  for (const VertexId vertex : graph.vertices()) {
    const auto selected =
        std::ranges::count_if(graph.darts(vertex), [&](DartId dart) { return selection[edge_of(dart)]; });
    ends += std::max(0, 2 - static_cast<int>(selected));
  }
  return ends / 2;
}

Constraints with_lines(const Graph& graph, Constraints wishes, const Selection& selection, const Selection& part) {
  for (const EdgeId edge : graph.edges()) wishes.straight[edge] = wishes.straight[edge] || part[edge];
  for (const VertexId vertex : graph.vertices()) {
    const std::vector<DartId> darts = selected_at(graph, selection, vertex);
    if (darts.size() == 2 && part[edge_of(darts[0])] && part[edge_of(darts[1])])
      add_passage(wishes, graph, darts[0], darts[1]);
  }
  settle_rotations(wishes, graph);
  return wishes;
}

int cover_lower_bound(const Graph& graph, bool by_matching) {
  int ends = 0;
  for (const VertexId vertex : graph.vertices()) ends += graph.degree(vertex) == 1 ? 1 : 0;
  if (by_matching && graph.largest_degree() <= point_degree) ends = std::max(ends, fewest_ends_by_matching(graph));
  return std::max(1, (ends + 1) / 2);
}

}  // namespace fewlines
