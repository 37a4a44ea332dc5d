#pragma once

#include "base/budget.hpp"
#include "engine/embed/core.hpp"
#include "engine/shape/angles.hpp"

namespace fewlines {

/// An embedding in which the constraints allow a shape, if one was found.
struct Realization {
  std::optional<PlaneGraph> plane;  ///< with an outer face
  bool certain = true;              ///< where there is none: that none exists
};

/// Whether the wishes leave the core a single rotation system.
bool is_rigid(const ShapeProblem& problem, const PlaneGraph& plane);

/// The faces that may lie outside with lower bounds on their cost, the most promising first.
std::vector<std::pair<FlowCost, FaceId>> ranked_outer_faces(const ShapeProblem& problem, const PlaneGraph& plane,
                                                            const Faces& faces);

/// The plane graph with an outer face for which the constraints allow a shape. Bridges at boxes may move.
std::optional<PlaneGraph> with_outer_face(const ShapeProblem& problem, PlaneGraph plane, Budget& budget);

/// Some embedding of the core without crossings for which the constraints allow a shape.
Realization realize(const ShapeProblem& problem, const Core& core, Budget& budget);

}  // namespace fewlines
