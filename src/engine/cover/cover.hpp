#pragma once

#include <vector>

#include <optional>
#include "engine/cover/segments.hpp"

namespace fewlines {

/// The part of a segment from its first vertex to its last. With one vertex it has length 0 and no edge.
struct CoverLine {
  Point from;
  Point to;
  std::vector<VertexId> vertices;  ///< from left to right, or from top to bottom
  std::vector<EdgeId> edges;       ///< between those vertices; none has a bend
};

/// A smallest set of segments that reaches every vertex; with boxes, a small one. The segments of the `preferred`
/// edges are among them if that takes no more lines. Hopcroft-Karp and König's theorem, O(n^1.5).
std::vector<CoverLine> smallest_cover(const Graph& graph, const Drawing& drawing, const Segments& segments,
                                      const std::vector<EdgeId>& preferred = {},
                                      std::optional<int> first_left_out = {});

/// The number of lines that `smallest_cover` gives.
int cover_size(const Graph& graph, const Drawing& drawing, const std::vector<EdgeId>& preferred = {});

}  // namespace fewlines
