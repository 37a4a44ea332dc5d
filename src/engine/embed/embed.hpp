#pragma once

#include <optional>

#include "engine/embed/core.hpp"

namespace fewlines {

/// A plane embedding of the core whose rotations meet the constraints, if there is one. The outer face is left open.
/// A wheel in place of a vertex forces its order up to mirroring (Gutwenger, Klein and Mutzel, Planarity Testing and
/// Optimal Edge Insertion with Embedding Constraints), and flips then turn each wheel the right way round.
/// Near linear.
std::optional<PlaneGraph> embed(const Graph& graph, const Constraints& constraints, const Core& core);

}  // namespace fewlines
