// Drawings with no orthogonal edge. They keep their proportions, so their grid is only ever scaled.
#pragma once

#include <optional>

#include "base/spots.hpp"
#include "engine/grid/drawing.hpp"
#include "engine/problem/nesting.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// The author's positions, and so many grid lines for each of their units.
struct ScaledDrawing {
  Drawing drawing;
  double lines_per_unit;
};

/// On the coarsest grid that holds all positions, or else a fine one. An edge has its ends and its `via`. Nothing if
/// two vertices lie so close, for the size of the whole, that no page could show them apart.
std::optional<ScaledDrawing> drawing_as_given(const Problem& problem);

/// The least distance between two positions, along the axis on which they lie farther apart. O(n^2).
double least_gap_of(const Problem& problem);

/// With its lower left corner at the origin, and no factor that all coordinates share.
Drawing in_lowest_terms(Drawing drawing);

/// Puts a frame round each group, on a grid that is finer by the factor that it returns. Nothing if one would hold a
/// stranger.
std::optional<int> add_plain_frames(const Nesting& nesting, Drawing& drawing);

/// In the natural units below, from the centre of a vertex.
inline constexpr double natural_gap_to_an_edge = 0.4;

/// How many grid lines should make a unit on paper: few enough that vertices stand clear of each other and of the
/// edges, which then are a little longer than a unit. O(n log n) for short edges.
double natural_lines_per_unit(const Graph& graph, const Drawing& drawing);

/// A spot beside a line, carried along as its ends move. `scale` is for its distance from the line.
Spot carried_along(Spot spot, std::array<Spot, 2> from, std::array<Spot, 2> to, Spot scale);

}  // namespace fewlines
