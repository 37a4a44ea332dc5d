#include "engine/shape/angles.hpp"

#include "engine/shape/angle_network.hpp"

namespace fewlines {
namespace {

constexpr int outer_face_extra = 8;

std::optional<AngleNetwork::Decoded> solved(AngleNetwork angles, const PlaneGraph& plane, const Faces& faces) {
  if (faces.count() > 0) angles.network.supply[faces.left_of[plane.outer].index] -= outer_face_extra;
  const std::optional<Flow> flow = angles.feasible ? cheapest_flow(angles.network) : std::nullopt;
  return flow ? std::optional(angles.read(*flow)) : std::nullopt;
}

}  // namespace

std::optional<AngleSolution> best_angles(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces,
                                         Preference preference) {
  auto decoded = solved({problem, plane, faces, preference}, plane, faces);
  if (decoded && decoded->is_draft)
    decoded = solved({problem, plane, faces, preference, &decoded->solution.angles}, plane, faces);
  return decoded ? std::optional(std::move(decoded->solution)) : std::nullopt;
}

std::optional<std::vector<FlowCost>> outer_face_bounds(const ShapeProblem& problem, const PlaneGraph& plane,
                                                       const Faces& faces, const std::vector<FaceId>& choices) {
  AngleNetwork angles(problem, plane, faces, {});
  const int outside = angles.network.add_node(-outer_face_extra);
  for (const FaceId face : choices) angles.network.add_arc(face.index, outside, Network::unbounded, 0);
  const std::optional<Flow> flow = angles.feasible ? cheapest_flow(angles.network) : std::nullopt;
  if (!flow) return std::nullopt;
  std::vector<FlowCost> bounds;
  bounds.reserve(choices.size());
  for (const FaceId face : choices)
    bounds.push_back(flow->cost + angles.fixed_cost() +
                     outer_face_extra * (flow->potential[face.index] - flow->potential[outside]));
  return bounds;
}

Network angle_network(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces) {
  Network network = AngleNetwork(problem, plane, faces, {}).network;
  network.supply[faces.left_of[plane.outer].index] -= outer_face_extra;
  return network;
}

Angles carried_over(const Angles& angles, const PlaneGraph& before, const PlaneGraph& after) {
  Angles result(after.dart_count());
  for (const DartId dart : after.darts()) {
    if (!after.has(dart) || dart.index >= before.dart_count()) continue;
    if (after.previous(dart) == before.previous(dart)) {
      result[dart] = angles[dart];
    } else if (after.previous(dart) == before.next(dart)) {
      result[dart] = {angles[before.next(dart)].angle, -angles[dart].left_bends, -angles[dart].peel};
    }
  }
  return result;
}

}  // namespace fewlines
