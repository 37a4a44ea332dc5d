// The other programs that the benchmark runs beside ours.
#pragma once

#include <optional>

#include "support/graphs.hpp"

namespace fewlines::testing {

struct Quality {
  int segments = 0;
  int bends = 0;
  int crossings = 0;
  long long area = 0;  ///< grid columns times grid rows
};

/// Runs Graphviz's dot with splines=ortho. Nothing if it fails or takes longer than `seconds`.
/// In its favour, two edges on opposite sides of a vertex are one segment even where they do not line up, and its grid
/// is made of the centres of vertices and the middle pieces of edges alone.
std::optional<Quality> drawn_by_dot(const Pairs& edges, int seconds);

/// The crossings that dot counts in its usual drawing of these arrows, with curves. Likewise nothing.
std::optional<int> crossings_by_dot(const Pairs& arrows, int seconds);

/// Prints the time of our flow solver and of LEMON's network simplex on the angle networks of random meshes.
void compare_flow_solvers(int most_vertices);

}  // namespace fewlines::testing
