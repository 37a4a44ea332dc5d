// Planarity testing, by Boost's Boyer-Myrvold algorithm, or the left-right test for a large graph. Loops are
// not allowed.
#pragma once

#include <optional>
#include <vector>

#include "base/graph.hpp"

namespace fewlines {

/// For each vertex, its darts in the order of some plane embedding.
using Rotations = IdVector<VertexId, std::vector<DartId>>;
std::optional<Rotations> planar_rotations(int vertex_count, const EdgeList& edges);

/// For a graph that is not planar, the vertices of a K5 or K3,3 of which it holds a subdivision.
/// Loops are ignored. K3,3 is listed one side after the other. Empty if the subdivision is too large to isolate
/// quickly.
std::vector<VertexId> kuratowski_vertices(const Graph& graph);

}  // namespace fewlines
