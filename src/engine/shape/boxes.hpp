// How edges share the sides of a box, and line up through it.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "engine/embed/constraints.hpp"

namespace fewlines {

/// The angles from one line's edge to the next one's, by the darts at which they end.
struct BoxArc {
  std::vector<DartId> darts;
  int corners;  ///< of the box, within this arc
};

/// Splits the rotation of a box at the edges of the lines through it; one arc if there is none.
/// Nothing if the lines cannot all be horizontal or vertical.
std::optional<std::vector<BoxArc>> arcs_between_lines(const Constraints& constraints,
                                                      const std::vector<DartId>& clockwise);

/// False for a box with enough trees to face its other edges, whichever sides those leave by.
inline bool sides_matter(const Graph& graph, const PlaneGraph& core, VertexId box) {
  return 2 * core.degree(box) > graph.degree(box) + 1;
}

/// The darts on each side of a box in clockwise order, by heading.
using BoxSides = std::array<std::vector<DartId>, 4>;

/// Gives each tree a port: first those that face an edge, then in facing pairs. `tie_break` picks among equal ways.
void add_trees(BoxSides& sides, std::vector<DartId> trees, int tie_break);

struct BoxTracks {
  std::vector<std::pair<DartId, int>> of_dart;  ///< columns count from the left, and rows from the top
  int columns = 1;
  int rows = 1;
  int unpaired = 0;  ///< darts that face no other
};

/// The fewest grid lines for these sides, with the two darts of each line on the same one.
BoxTracks tracks_of(const BoxSides& sides, const Constraints& constraints, int tie_break);

}  // namespace fewlines
