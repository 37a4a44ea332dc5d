#pragma once

#include "engine/embed/constraints.hpp"

namespace fewlines {

/// What is left of a connected graph without the trees that hang off it. A tree needs no bend and fits any free port,
/// so only the core is embedded, and a vertex that carries a tree turns for free.
/// Alam, Dillencourt and Goodrich call it the closure.
struct Core {
  IdVector<EdgeId, bool> has;
  VertexId root;  ///< in the core; all of it, if the core has no edge
};

/// A vertex of the core that a wish concerns keeps the first edges of its trees, since the wish may fix their ports.
/// With `ready_for_lines`, all do, and boxes stay in the core. O(n).
Core core_of(const Graph& graph, const Constraints& constraints, bool ready_for_lines);

}  // namespace fewlines
