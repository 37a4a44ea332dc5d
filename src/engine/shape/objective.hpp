#pragma once

#include <algorithm>
#include <compare>

#include "engine/embed/constraints.hpp"

namespace fewlines {

/// What a shape is counted by. A corner is a vertex of degree 2 at which the path turns.
struct Tally {
  int segments = 0;
  int bends = 0;
  int corners = 0;
  int jogs = 0;  ///< pairs of spines that leave a compact box in opposite ways, but on different tracks
};

/// The segments of a drawing with no bend or corner: each vertex of odd degree ends one.
inline int forced_segments(const Graph& graph) {
  int odd = 0;
  for (const VertexId vertex : graph.vertices()) odd += graph.degree(vertex) % 2;
  return odd / 2;
}

/// A compact box has four sides, and on each of them all edges but one bend, or are stubs.
inline int forced_peels(const Graph& graph, const Constraints& constraints, VertexId vertex) {
  const auto stubs =
      std::ranges::count_if(graph.darts(vertex), [&](DartId dart) { return constraints.may_be_stub[dart]; });
  return std::max(0, graph.degree(vertex) - point_degree - static_cast<int>(stubs));
}

/// Less is better, and `second` only breaks ties.
struct Score {
  long long first = 0;
  long long second = 0;

  auto operator<=>(const Score&) const = default;
};

/// What one segment or bend adds to the first part of a score. The cost of a corner is given in per cent of it.
inline constexpr int one_turn = 100;

struct Objective {
  bool bends_first = false;
  int corner_cost = one_turn;
  bool compact_boxes = false;  ///< the graph has a box, and it may not grow into a bar

  /// Linear in the tally, so that it prices single turns as well as whole shapes.
  Score score(const Tally& tally) const {
    if (bends_first) return {1LL * one_turn * tally.bends, tally.segments};
    return {1LL * one_turn * (tally.segments - tally.corners) + 1LL * corner_cost * tally.corners,
            tally.bends + 2 * tally.jogs + (corner_cost == one_turn ? 0 : tally.corners)};
  }
};

/// One connected graph to be shaped. It refers to its parts, which the search varies one at a time.
struct ShapeProblem {
  const Graph& graph;
  const Constraints& constraints;
  Objective objective;
};

}  // namespace fewlines
