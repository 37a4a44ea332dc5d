// Angles and bends by minimum-cost flow: Tamassia's network with the costs of Alam, Dillencourt and Goodrich.
// A unit of flow is a right angle. Vertices hand their spare angle to faces, a bend or a corner passes a unit from one
// face to the next, and each face takes what it needs to close up.
#pragma once

#include <optional>

#include "base/flow.hpp"
#include "base/random.hpp"
#include "engine/shape/objective.hpp"
#include "engine/shape/turns.hpp"

namespace fewlines {

/// Decides between equally cheap flows, for a search.
struct Preference {
  const Angles* earlier = nullptr;  ///< stay close to these, and keep a box none of whose angles is open
  Random* nudge = nullptr;          ///< but change something chosen at random
};

struct AngleSolution {
  Angles angles;
  FlowCost cost = 0;  ///< orders the embeddings of one graph as the objective does, if there was no preference
  Tally turns;        ///< bends and corners alone, each one segment; without the peels that the degrees force
};

/// The best angles for this embedding and its outer face, or nothing if the lines of the constraints allow none.
/// Exact if the sides of a box take any number of edges for free. With compact boxes the best angles are NP-hard to
/// find, and these are a good guess; whether there are any is still exact. One flow, or two with compact boxes.
std::optional<AngleSolution> best_angles(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces,
                                         Preference preference = {});

/// For each of the `choices`, a lower bound on the cost with that face outside, from one flow in which all may share
/// the outer face's extra demand. Nothing if none of them works.
std::optional<std::vector<FlowCost>> outer_face_bounds(const ShapeProblem& problem, const PlaneGraph& plane,
                                                       const Faces& faces, const std::vector<FaceId>& choices);

/// The network that `best_angles` solves, for benchmarks.
Network angle_network(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces);

/// The angles of `before` wherever the same two darts are still neighbours in `after`, even if mirrored.
Angles carried_over(const Angles& angles, const PlaneGraph& before, const PlaneGraph& after);

}  // namespace fewlines
