// Automorphisms of order two that a drawing with no crossing might show as a reflection.
#pragma once

#include <vector>

#include "engine/problem/subproblem.hpp"

namespace fewlines {

struct Reflection {
  IdVector<VertexId, VertexId> image;
  IdVector<VertexId, bool> is_in_half;  ///< on the axis, or on the one hand that is drawn
  /// What lies on the axis, in a likely order. A vertex that is not its own image stands for the middle of the edge to
  /// that image.
  std::vector<VertexId> axis;
};

/// For each vertex, its image.
using Images = IdVector<VertexId, VertexId>;

/// Some automorphisms of order two that keep shapes and arrows, perhaps with repeats. The graph is connected. None
/// unless it is simple. Backtracking among the vertices of one kind, for a bounded number of steps.
std::vector<Images> involutions_of(const Subproblem& part, bool is_orthogonal);

/// Some of those, each with another number of vertices or edges on its axis.
std::vector<Reflection> reflections_of(const Subproblem& part);

}  // namespace fewlines
