#include "engine/analyse/implied_wishes.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/disjoint_sets.hpp"
#include "engine/grid/face_area.hpp"
#include "engine/grid/outer_darts.hpp"

namespace fewlines {
namespace {

/// The darts of a vertex clockwise from the west, if the sketch tells its neighbours apart. Parallel edges nest, and
/// loops come last.
std::vector<DartId> sketched_rotation(const Subproblem& part, VertexId vertex) {
  std::vector<std::tuple<double, VertexId, int>> ways;
  std::vector<DartId> loops;
  for (const DartId dart : part.graph.darts(vertex)) {
    const VertexId target = part.graph.target(dart);
    const auto& from = part.problem.vertices[vertex].at;
    const auto& to = part.problem.vertices[target].at;
    if (from && target == vertex) {
      loops.push_back(dart);
      continue;
    }
    if (!from || !to || (from->x == to->x && from->y == to->y)) return {};
    // Grows with the angle, as atan2 would, but rounds alike on every machine.
    const double eastward = (to->x - from->x) / (std::abs(to->x - from->x) + std::abs(to->y - from->y));
    ways.emplace_back(to->y > from->y ? eastward : 2 - eastward, target, vertex < target ? dart.index : -dart.index);
  }
  std::ranges::sort(ways);
  std::vector<DartId> darts;
  for (int i = 0; i < size_of(ways); ++i) {
    const auto [angle, target, order] = ways[i];
    if (i > 0 && std::get<0>(ways[i - 1]) == angle && std::get<1>(ways[i - 1]) != target) return {};
    darts.emplace_back(std::abs(order));
  }
  darts.insert(darts.end(), loops.begin(), loops.end());
  return darts;
}

}  // namespace

std::vector<Wish> sketch_wishes(const Subproblem& part) {
  const auto at = [&](VertexId vertex) { return part.problem.vertices[vertex].at; };
  std::vector<Wish> wishes;
  if (std::ranges::none_of(part.problem.vertices, [](const auto& vertex) { return bool(vertex.at); })) return wishes;
  DisjointSets joined(part.graph.vertex_count());
  for (const Problem::EdgeFacts& edge : part.problem.edges) joined.unite(edge.source.index, edge.target.index);
  std::map<int, VertexId> leftmost;
  for (const VertexId vertex : part.graph.vertices()) {
    const std::vector<DartId> darts = sketched_rotation(part, vertex);
    if (darts.size() > 2) wishes.push_back({Wish::Kind::around, darts, at(vertex)->span});
    VertexId& known = leftmost.try_emplace(joined.find(vertex.index), vertex).first->second;
    if (!at(vertex) || (at(known) && at(vertex)->x < at(known)->x)) known = vertex;
  }
  for (const auto& [first, vertex] : leftmost) {
    const std::vector<DartId> darts = sketched_rotation(part, vertex);
    if (!darts.empty()) wishes.push_back({Wish::Kind::outer, {darts.front()}, at(vertex)->span});
  }
  return wishes;
}

std::vector<Wish> expression_wishes(const Subproblem& part) {
  const Problem& problem = part.problem;
  if (problem.kind == FigureKind::graph || problem.edges.size() != problem.expression_edges || !part.source() ||
      !are_all_lines(part.problem.wishes)) {
    return {};
  }
  std::vector<Wish> wishes;
  for (const VertexId vertex : part.graph.vertices()) {
    // With the source on top, clockwise is the edges in from left to right, and then those out from right to left.
    std::vector<DartId> darts(part.graph.darts(vertex).begin(), part.graph.darts(vertex).end());
    const auto out = std::stable_partition(darts.begin(), darts.end(), [](DartId dart) { return !is_forward(dart); });
    std::reverse(out, darts.end());
    if (darts.size() > 2) wishes.push_back({Wish::Kind::around, darts, part.span(vertex)});
    if (vertex == part.source() && problem.kind == FigureKind::spq)
      wishes.push_back({Wish::Kind::outer, {darts.front()}, problem.source->span});
  }
  return wishes;
}

std::vector<Wish> drawing_wishes(const Graph& graph, const Drawing& drawing) {
  std::vector<Wish> wishes;
  PlaneGraph plane(graph);
  for (const VertexId vertex : graph.vertices()) {
    const std::vector<DartId> darts = clockwise_darts(graph, drawing, vertex);
    plane.set_rotation(vertex, darts);
    if (darts.size() > 2) wishes.push_back({Wish::Kind::around, darts, {}});
  }
  if (!drawing.crossings.empty()) {
    for (const DartId dart : outer_darts(graph, drawing, plane)) wishes.push_back({Wish::Kind::outer, {dart}, {}});
    return wishes;
  }
  const auto is_loop = [&](DartId dart) { return graph.origin(dart) == graph.target(dart); };
  for (const DartId start : faces_of(plane).first) {
    if (signed_area(plane, drawing, start) >= 0) continue;
    // The language cannot say which way a loop is walked, so another dart of the face must stand for it.
    DartId dart = plane.next_in_face(start);
    while (dart != start && is_loop(dart)) dart = plane.next_in_face(dart);
    if (!is_loop(dart)) wishes.push_back({Wish::Kind::outer, {dart}, {}});
  }
  return wishes;
}

}  // namespace fewlines
