// The other programs that the benchmark runs beside ours.
#pragma once

#include <optional>

#include "benchmark/quality.hpp"
#include "support/graphs.hpp"

namespace fewlines::testing {

/// Runs Graphviz's dot with splines=ortho. Nothing if it fails or takes longer than `seconds`.
std::optional<Quality> drawn_by_dot(const Pairs& edges, int seconds);

/// The crossings that dot counts in its usual drawing of these arrows, with curves. Likewise nothing.
std::optional<int> crossings_by_dot(const Pairs& arrows, int seconds);

/// Whether Node finds the package elkjs, from the present folder or by NODE_PATH.
bool has_elk();
/// Runs ELK Layered with orthogonal edges. Likewise nothing.
std::optional<Quality> drawn_by_elk(const Pairs& edges, int seconds);

/// Prints the time of our flow solver and of LEMON's network simplex on the angle networks of random meshes.
void compare_flow_solvers(int most_vertices);

}  // namespace fewlines::testing
