#include "engine/straight/straight_counts.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>
#include <queue>
#include <tuple>

#include "base/disjoint_sets.hpp"
#include "base/spots.hpp"
#include "engine/problem/subproblem.hpp"

namespace fewlines {
namespace {

struct Candidate {
  CoverLine line;
  bool is_wished = false;
  bool is_slanted = false;
};

std::vector<Candidate> candidate_lines(const Problem& problem, const Drawing& drawing, const Straightness& is_straight,
                                       const Segments& segments) {
  const int shown = problem.shown_vertex_count();
  std::vector<Candidate> candidates(segments.count);
  for (const EdgeId edge : problem.edges.ids()) {
    const Problem::EdgeFacts& facts = problem.edges[edge];
    if (!is_straight[edge] || facts.is_hidden || std::max(facts.source, facts.target).index >= shown) continue;
    CoverLine& line = candidates[segments.of(edge, 0).index].line;
    line.edges.push_back(edge);
    line.vertices.insert(line.vertices.end(), {facts.source, facts.target});
  }
  for (const EdgeId edge : straight_edges_of(problem)) candidates[segments.of(edge, 0).index].is_wished = true;
  std::erase_if(candidates, [](const Candidate& candidate) { return candidate.line.edges.empty(); });
  for (auto& [line, is_wished, is_slanted] : candidates) {
    const Point way = drawing.edges[line.edges[0]][1] - drawing.edges[line.edges[0]][0];
    const auto reading = [&](Point point) { return way.x == 0 ? -point.y : point.x; };
    std::ranges::sort(line.vertices, {},
                      [&](VertexId vertex) { return std::pair(reading(drawing.vertices[vertex].low), vertex); });
    line.vertices.erase(std::unique(line.vertices.begin(), line.vertices.end()), line.vertices.end());
    std::ranges::stable_sort(line.edges, {},
                             [&](EdgeId edge) { return reading(drawing.edges[edge][0] + drawing.edges[edge][1]); });
    line.from = std::ranges::min(drawing.edges[line.edges.front()], {}, reading);
    line.to = std::ranges::max(drawing.edges[line.edges.back()], {}, reading);
    is_slanted = way.x != 0 && way.y != 0;
  }
  return candidates;
}

/// With `heeds_rarity`, a vertex counts for more the fewer lines it lies on.
std::vector<int> chosen_greedily(const std::vector<Candidate>& candidates, int vertices, bool heeds_rarity) {
  IdVector<VertexId, int> choices(vertices);
  for (const Candidate& candidate : candidates) {
    for (const VertexId vertex : candidate.line.vertices) ++choices[vertex];
  }
  IdVector<VertexId, int> covered(vertices);
  const auto worth_of = [&](int index) {
    double gain = 0;
    for (const VertexId vertex : candidates[index].line.vertices)
      gain += covered[vertex] > 0 ? 0 : !heeds_rarity ? 1 : choices[vertex] == 1 ? vertices : 1 + 1.0 / choices[vertex];
    return std::tuple(candidates[index].is_wished, gain, !candidates[index].is_slanted, -index);
  };
  std::priority_queue<decltype(worth_of(0))> queue;
  for (int i = 0; i < size_of(candidates); ++i) queue.push(worth_of(i));
  std::vector<int> chosen;
  while (!queue.empty()) {
    const auto known = queue.top();
    queue.pop();
    const int index = -std::get<3>(known);
    if (const auto present = worth_of(index); present != known) {
      queue.push(present);
    } else if (std::get<1>(known) > 0) {
      chosen.push_back(index);
      for (const VertexId vertex : candidates[index].line.vertices) ++covered[vertex];
    }
  }
  std::vector<int> needed;
  for (const int index : chosen) {
    const std::vector<VertexId>& own = candidates[index].line.vertices;
    if (std::ranges::any_of(own, [&](VertexId vertex) { return covered[vertex] == 1; })) {
      needed.push_back(index);
      continue;
    }
    for (const VertexId vertex : own) --covered[vertex];
  }
  return needed;
}

}  // namespace

Segments segments_with_beelines(const Problem& problem, const Graph& graph, const Drawing& drawing,
                                const Straightness& is_straight, const Segments& rest) {
  Segments segments;
  int count = rest.count;
  EdgeId in_rest(0);
  for (const EdgeId edge : graph.edges()) {
    const bool is_beeline = problem.edges[edge].is_beeline;
    segments.first_piece.add(size_of(segments.of_piece));
    for (int i = 0; i + 1 < size_of(drawing.edges[edge]); ++i)
      segments.of_piece.push_back(is_beeline ? SegmentId(count++) : rest.of(in_rest, i));
    in_rest.index += is_beeline ? 0 : 1;
  }
  DisjointSets joined(count);
  for (const VertexId vertex : graph.vertices()) {
    std::map<std::pair<Point, Point>, SegmentId> leaving;  // by port and way
    for (const DartId dart : graph.darts(vertex)) {
      const std::vector<Point>& route = drawing.edges[edge_of(dart)];
      const Point way = (is_forward(dart) ? route[1] : route.end()[-2]) - port_of(drawing, dart);
      const int length = std::gcd(way.x, way.y);
      if (length == 0 || (problem.edges[edge_of(dart)].is_beeline && !is_straight[edge_of(dart)])) continue;
      leaving.try_emplace({port_of(drawing, dart), {way.x / length, way.y / length}},
                          segments.of(edge_of(dart), is_forward(dart) ? 0 : size_of(route) - 2));
    }
    for (const auto& [key, segment] : leaving) {
      if (const auto onward = leaving.find({key.first, key.second * -1}); onward != leaving.end())
        joined.unite(segment.index, onward->second.index);
    }
  }
  const DisjointSets::Numbering numbering = joined.numbered();
  segments.count = numbering.count;
  for (SegmentId& segment : segments.of_piece) segment = SegmentId(numbering.set_of[segment.index]);
  return segments;
}

std::vector<CoverLine> greedy_cover(const Problem& problem, const Drawing& drawing, const Straightness& is_straight,
                                    const Segments& segments) {
  const int shown = problem.shown_vertex_count();
  const std::vector<Candidate> candidates = candidate_lines(problem, drawing, is_straight, segments);
  const std::vector<int> by_length = chosen_greedily(candidates, shown, false);
  const std::vector<int> by_rarity = chosen_greedily(candidates, shown, true);
  std::vector<CoverLine> cover;
  IdVector<VertexId, bool> is_covered(shown);
  for (const int index : by_rarity.size() < by_length.size() ? by_rarity : by_length) {
    for (const VertexId vertex : cover.emplace_back(candidates[index].line).vertices) is_covered[vertex] = true;
  }
  for (const VertexId vertex : is_covered.ids()) {
    if (!is_covered[vertex])
      cover.push_back({drawing.vertices[vertex].low, drawing.vertices[vertex].low, {vertex}, {}});
  }
  std::ranges::stable_sort(cover, {}, [](const CoverLine& line) { return std::ranges::min(line.vertices); });
  return cover;
}

}  // namespace fewlines
