// Wishes that are implied rather than written.
#pragma once

#include "engine/grid/drawing.hpp"
#include "engine/problem/subproblem.hpp"

namespace fewlines {

/// The rotation of each vertex that has a position, as have its neighbours, each in a direction of its own; and the
/// outer face of each connected part whose vertices all have positions.
std::vector<Wish> sketch_wishes(const Subproblem& part);

/// The written order of an spq or tree expression, unless later statements add edges or order them otherwise.
std::vector<Wish> expression_wishes(const Subproblem& part);

/// The rotations of a drawing and, if it has no crossing, the outer face of each component that has a cycle.
std::vector<Wish> drawing_wishes(const Graph& graph, const Drawing& drawing);

}  // namespace fewlines
