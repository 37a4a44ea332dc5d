// Segments and covers at any slope.
#pragma once

#include <vector>

#include "engine/cover/cover.hpp"
#include "engine/cover/segments.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// Whether each edge is one straight line between its vertices.
using Straightness = IdVector<EdgeId, bool>;

/// The segments of the orthogonal edges, which are those of `rest` in their order, joined with straight beelines that
/// continue them or each other through a vertex. O(m log m).
Segments segments_with_beelines(const Problem& problem, const Graph& graph, const Drawing& drawing,
                                const Straightness& is_straight, const Segments& rest);

/// A small cover of the shown vertices, with no proof. Long lines come first, or else those that a vertex cannot do
/// without, whichever takes fewer. O(m log m).
std::vector<CoverLine> greedy_cover(const Problem& problem, const Drawing& drawing, const Straightness& is_straight,
                                    const Segments& segments);

}  // namespace fewlines
