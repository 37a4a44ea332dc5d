#include "engine/cover/segments.hpp"

#include <algorithm>
#include <tuple>

#include "base/disjoint_sets.hpp"

namespace fewlines {
namespace {

/// Edges that leave a point together and bend together are a joined fork, and their second pieces one segment.
void join_forks(const Graph& graph, const Drawing& drawing, const Segments& segments, DisjointSets& joined) {
  std::vector<std::tuple<Point, Heading, int>> bars;  // each with its trunk
  for (const VertexId vertex : graph.vertices()) {
    bars.clear();
    for (const DartId dart : graph.darts(vertex)) {
      if (drawing.edges[edge_of(dart)].size() == 4)
        bars.emplace_back(port_of(drawing, dart), heading_of(drawing, dart), segments.first_piece[edge_of(dart)] + 1);
    }
    std::ranges::sort(bars);
    for (int i = 1; i < size_of(bars); ++i) {
      const auto& [port, heading, piece] = bars[i];
      if (bars[i - 1] > std::tuple(port, heading, -1)) joined.unite(std::get<int>(bars[i - 1]), piece);
    }
  }
}

}  // namespace

Segments segments_of(const Graph& graph, const Drawing& drawing) {
  Segments segments;
  segments.first_piece.reserve(graph.edge_count());
  int pieces = 0;
  for (const std::vector<Point>& route : drawing.edges) {
    segments.first_piece.add(pieces);
    pieces += size_of(route) - 1;
  }
  DisjointSets joined(pieces);
  std::vector<std::tuple<bool, int, int>> ports;  // the grid line, and the piece on it
  for (const VertexId vertex : graph.vertices()) {
    ports.clear();
    for (const DartId dart : graph.darts(vertex)) {
      const std::vector<Point>& route = drawing.edges[edge_of(dart)];
      const int piece = is_forward(dart) ? 0 : size_of(route) - 2;
      const bool horizontal = route[piece].y == route[piece + 1].y;
      ports.emplace_back(horizontal, horizontal ? route[piece].y : route[piece].x,
                         segments.first_piece[edge_of(dart)] + piece);
    }
    std::ranges::sort(ports);
    for (int i = 1; i < size_of(ports); ++i) {
      const auto [horizontal, line, piece] = ports[i];
      const auto [other_horizontal, other_line, other_piece] = ports[i - 1];
      if (horizontal == other_horizontal && line == other_line) joined.unite(piece, other_piece);
    }
  }
  join_forks(graph, drawing, segments, joined);
  const DisjointSets::Numbering numbering = joined.numbered();
  segments.count = numbering.count;
  segments.of_piece.reserve(pieces);
  for (const int segment : numbering.set_of) segments.of_piece.emplace_back(segment);
  return segments;
}

}  // namespace fewlines
