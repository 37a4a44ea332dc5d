#include "engine/cover/cover.hpp"

#include <algorithm>
#include <span>

#include "engine/cover/konig.hpp"

namespace fewlines {
namespace {

/// A vertex on a segment.
struct Stop {
  SegmentId segment;
  VertexId vertex;
  Point port;
  bool vertical;
};

using Choice = IdVector<SegmentId, bool>;

int count(const Choice& choice) { return static_cast<int>(std::count(choice.begin(), choice.end(), true)); }

class CoverFinder {
 public:
  CoverFinder(const Graph& graph, const Drawing& drawing, const Segments& segments, int vertices)
      : vertices_(vertices),
        graph_(graph),
        drawing_(drawing),
        segments_(segments),
        size_(segments.count),
        first_stop_(graph.vertex_count() + 1) {
    stops_.reserve(graph.dart_count());
    IdVector<SegmentId, VertexId> last_stop(segments.count);
    for (const VertexId vertex : graph.vertices()) {
      for (const DartId dart : graph.darts(vertex)) {
        const Stop stop = stop_of(dart);
        if (std::exchange(last_stop[stop.segment], vertex) == vertex || vertex.index >= vertices) continue;
        stops_.push_back(stop);
        ++size_[stop.segment];
      }
      first_stop_[vertex.index + 1] = size_of(stops_);
    }
  }

  Choice choose(const std::vector<EdgeId>& preferred) const {
    Choice best = complete(Choice(segments_.count));
    if (preferred.empty()) return best;
    Choice wished(segments_.count);
    for (const EdgeId edge : preferred) wished[segments_.of(edge, 0)] = true;
    wished = complete(std::move(wished));
    return count(wished) <= count(best) ? wished : best;
  }

  /// Adds the fewest segments that reach the points still uncovered, and then what the boxes need.
  Choice complete(Choice chosen) const {
    // A segment with a single vertex is never better than the other one at that vertex.
    for (const VertexId vertex : graph_.vertices()) {
      const auto stops = stops_at(vertex);
      if (is_box(vertex) || stops.empty()) continue;
      const bool free_choice = stops.size() == 2 && size_[stops[0].segment] > 1 && size_[stops[1].segment] > 1;
      if (!free_choice && !is_covered(vertex, chosen)) chosen[fullest(stops)] = true;
    }
    // Each vertex that is left joins its horizontal and its vertical segment in a bipartite graph.
    std::vector<std::pair<int, int>> uncovered;
    for (const VertexId vertex : graph_.vertices()) {
      const auto stops = stops_at(vertex);
      if (is_box(vertex) || stops.empty() || is_covered(vertex, chosen)) continue;
      const int horizontal = stops[0].vertical ? 1 : 0;
      uncovered.emplace_back(stops[horizontal].segment.index, stops[1 - horizontal].segment.index);
    }
    const std::vector<bool> matched = smallest_vertex_cover(segments_.count, std::move(uncovered));
    for (const SegmentId segment : chosen.ids()) chosen[segment] = chosen[segment] || matched[segment.index];
    for (const VertexId vertex : graph_.vertices()) {
      if (is_box(vertex) && !stops_at(vertex).empty() && !is_covered(vertex, chosen))
        chosen[fullest(stops_at(vertex))] = true;
    }
    return chosen;
  }

  std::vector<CoverLine> lines(const Choice& chosen) const {
    std::vector<CoverLine> result;
    IdVector<SegmentId, int> line_of(segments_.count, -1);
    for (const VertexId vertex : graph_.vertices()) {
      const Point corner = drawing_.vertices[vertex].low;
      if (graph_.degree(vertex) == 0) result.push_back({corner, corner, {vertex}, {}});
      for (const Stop& stop : stops_at(vertex)) {
        if (!chosen[stop.segment]) continue;
        if (line_of[stop.segment] < 0) {
          line_of[stop.segment] = size_of(result);
          result.push_back({stop.port, stop.port, {}, {}});
        }
        CoverLine& line = result[line_of[stop.segment]];
        line.vertices.push_back(vertex);
        const auto [low, high] = including(spanning(line.from, line.to), stop.port);
        line.from = {low.x, high.y};
        line.to = {high.x, low.y};
      }
    }
    for (const EdgeId edge : graph_.edges()) {
      const int line = line_of[segments_.of(edge, 0)];
      const bool is_left_out = std::max(graph_.origin(forward(edge)), graph_.target(forward(edge))).index >= vertices_;
      if (line >= 0 && drawing_.edges[edge].size() == 2 && !is_left_out) result[line].edges.push_back(edge);
    }
    for (CoverLine& line : result) put_in_order(line);
    return result;
  }

 private:
  std::span<const Stop> stops_at(VertexId vertex) const {
    return {stops_.begin() + first_stop_[vertex.index], stops_.begin() + first_stop_[vertex.index + 1]};
  }

  bool is_box(VertexId vertex) const { return graph_.is_box(vertex) || !drawing_.vertices[vertex].is_point(); }

  Stop stop_of(DartId dart) const {
    const std::vector<Point>& route = drawing_.edges[edge_of(dart)];
    const int piece = is_forward(dart) ? 0 : size_of(route) - 2;
    return {segments_.of(edge_of(dart), piece), graph_.origin(dart), port_of(drawing_, dart),
            route[piece].x == route[piece + 1].x};
  }

  bool is_covered(VertexId vertex, const Choice& chosen) const {
    return std::ranges::any_of(stops_at(vertex), [&](const Stop& stop) { return chosen[stop.segment]; });
  }

  SegmentId fullest(std::span<const Stop> stops) const {
    return std::ranges::max(stops, {}, [&](const Stop& stop) { return std::pair(size_[stop.segment], stop.vertical); })
        .segment;
  }

  void put_in_order(CoverLine& line) const {
    const bool vertical = line.from.x == line.to.x;
    const auto along = [&](Point point) { return vertical ? -point.y : point.x; };
    std::ranges::sort(line.vertices, {}, [&](VertexId vertex) { return along(drawing_.vertices[vertex].low); });
    std::ranges::sort(line.edges, {},
                      [&](EdgeId edge) { return along(drawing_.edges[edge][0]) + along(drawing_.edges[edge][1]); });
    // On a bus, two vertices can share a segment with no edge between them.
    if (line.edges.empty() || line.edges.size() + 1 < line.vertices.size()) return;
    line.from = std::ranges::min(drawing_.edges[line.edges.front()], {}, along);
    line.to = std::ranges::max(drawing_.edges[line.edges.back()], {}, along);
  }

  int vertices_;  ///< the first so many are to be covered
  const Graph& graph_;
  const Drawing& drawing_;
  const Segments& segments_;
  IdVector<SegmentId, int> size_;
  std::vector<int> first_stop_;
  std::vector<Stop> stops_;
};

}  // namespace

std::vector<CoverLine> smallest_cover(const Graph& graph, const Drawing& drawing, const Segments& segments,
                                      const std::vector<EdgeId>& preferred, std::optional<int> first_left_out) {
  const CoverFinder finder(graph, drawing, segments, first_left_out.value_or(graph.vertex_count()));
  return finder.lines(finder.choose(preferred));
}

int cover_size(const Graph& graph, const Drawing& drawing, const std::vector<EdgeId>& preferred) {
  const Segments segments = segments_of(graph, drawing);
  int size = count(CoverFinder(graph, drawing, segments, graph.vertex_count()).choose(preferred));
  for (const VertexId vertex : graph.vertices()) size += graph.degree(vertex) == 0 ? 1 : 0;
  return size;
}

}  // namespace fewlines
