// Compact boxes are laid out as points, with the edges of each trunk on one grid line. Each place in such a drawing has
// an offset in tracks as well, and at the very end each grid line is spread out into as many lines as it has tracks.
#pragma once

#include "engine/grid/drawing.hpp"
#include "engine/problem/subproblem.hpp"
#include "engine/shape/shape.hpp"

namespace fewlines {

struct TrackedDrawing {
  Drawing cells;
  Drawing offsets = {};  ///< point for point like `cells`; empty if all are zero

  bool has_tracks() const { return !offsets.vertices.empty(); }
};

/// For the cells that compaction gives this shape. Empty unless it has compact boxes. O(n).
Drawing offsets_of(const Graph& graph, const Shape& shape);
/// For a drawing that is about to get tracks.
Drawing zero_offsets(Drawing cells);

/// Puts the drawing of a part into that of the whole, which has room for it.
void enter(TrackedDrawing drawing, const Subproblem& part, TrackedDrawing& whole);

/// With a grid line for each track. O(n).
Drawing spread_out(TrackedDrawing drawing);

/// As for a Drawing.
TrackedDrawing placed(TrackedDrawing drawing, bool mirror, int quarter_turns, Point corner = {});

}  // namespace fewlines
