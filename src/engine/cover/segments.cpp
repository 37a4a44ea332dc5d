#include "engine/cover/segments.hpp"

#include <algorithm>
#include <tuple>

#include "base/disjoint_sets.hpp"
#include "engine/grid/bundles.hpp"

namespace fewlines {

Segments segments_of(const Graph& graph, const Drawing& drawing) {
  Segments segments;
  segments.first_piece.reserve(graph.edge_count());
  int pieces = 0;
  for (const std::vector<Point>& route : drawing.edges) {
    segments.first_piece.add(pieces);
    pieces += size_of(route) - 1;
  }
  DisjointSets joined(pieces);
  bool has_trunk = false;
  std::vector<std::tuple<bool, int, Heading, int>> ports;  // the grid line, and the piece on it
  for (const VertexId vertex : graph.vertices()) {
    ports.clear();
    for (const DartId dart : graph.darts(vertex)) {
      const std::vector<Point>& route = drawing.edges[edge_of(dart)];
      const int piece = is_forward(dart) ? 0 : size_of(route) - 2;
      const bool horizontal = route[piece].y == route[piece + 1].y;
      ports.emplace_back(horizontal, horizontal ? route[piece].y : route[piece].x, heading_of(drawing, dart),
                         segments.first_piece[edge_of(dart)] + piece);
    }
    std::ranges::sort(ports);
    for (int i = 1; i < size_of(ports); ++i) {
      const auto [horizontal, line, heading, piece] = ports[i];
      const auto [other_horizontal, other_line, other_heading, other_piece] = ports[i - 1];
      if (horizontal != other_horizontal || line != other_line) continue;
      joined.unite(piece, other_piece);
      has_trunk = has_trunk || heading == other_heading;
    }
  }
  for (const auto& [first, second, overlaps] : has_trunk ? meetings_along_lines(drawing) : std::vector<Meeting>())
    joined.unite(segments.first_piece[first.edge] + first.index, segments.first_piece[second.edge] + second.index);
  const DisjointSets::Numbering numbering = joined.numbered();
  segments.count = numbering.count;
  segments.of_piece.reserve(pieces);
  for (const int segment : numbering.set_of) segments.of_piece.emplace_back(segment);
  return segments;
}

}  // namespace fewlines
