#pragma once

#include "engine/embed/constraints.hpp"

namespace fewlines {

/// A plane graph with crossings as one without: each crossing is a vertex that two lines pass. Vertices keep their ids.
struct Flattened {
  Graph graph;
  Constraints constraints;
  PlaneGraph plane;
  IdVector<DartId, DartId> original;
};

Flattened flattened(const Graph& graph, const Constraints& constraints, const PlaneGraph& plane);

/// Gives the plane graph that was flattened the rotations and the outer face of another embedding of `flat.graph`.
PlaneGraph reordered(PlaneGraph plane, const Flattened& flat, const PlaneGraph& embedding);

}  // namespace fewlines
