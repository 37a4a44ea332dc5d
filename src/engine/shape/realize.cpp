#include "engine/shape/realize.hpp"

#include <algorithm>

#include "engine/embed/embed.hpp"
#include "engine/embed/explore.hpp"
#include "engine/shape/untangle.hpp"

namespace fewlines {

bool is_rigid(const ShapeProblem& problem, const PlaneGraph& plane) {
  for (const VertexId vertex : problem.graph.vertices()) {
    if (plane.degree(vertex) > 2 && !is_fixed(problem.graph, problem.constraints, vertex)) return false;
  }
  return true;
}

std::vector<std::pair<FlowCost, FaceId>> ranked_outer_faces(const ShapeProblem& problem, const PlaneGraph& plane,
                                                            const Faces& faces) {
  const std::vector<FaceId> choices = outer_face_choices(problem.constraints, plane, faces);
  const auto bounds =
      choices.size() > 1 ? outer_face_bounds(problem, plane, faces, choices) : std::vector<FlowCost>(choices.size());
  std::vector<std::pair<FlowCost, FaceId>> ranked;
  for (int i = 0; bounds && i < size_of(choices); ++i) ranked.emplace_back((*bounds)[i], choices[i]);
  std::ranges::stable_sort(ranked, {},
                           [&](const auto& entry) { return std::pair(entry.first, -faces.length[entry.second]); });
  return ranked;
}

std::optional<PlaneGraph> with_outer_face(const ShapeProblem& problem, PlaneGraph plane, Budget& budget) {
  untangle_boxes(problem, plane);
  if (!allows(problem.graph, problem.constraints, plane)) return std::nullopt;
  const Faces faces = faces_of(plane);
  if (faces.count() == 0) return plane;
  const IdVector<EdgeId, bool>& straight = problem.constraints.straight;
  if (std::find(straight.begin(), straight.end(), true) == straight.end()) {
    const std::vector<FaceId> choices = outer_face_choices(problem.constraints, plane, faces);
    if (choices.empty()) return std::nullopt;
    plane.outer = faces.first[std::ranges::max(choices, {}, [&](FaceId face) { return faces.length[face]; })];
    return plane;
  }
  budget.spend(plane.dart_count());
  for (const auto& [bound, face] : ranked_outer_faces(problem, plane, faces)) {
    plane.outer = faces.first[face];
    budget.spend(plane.dart_count());
    if (best_angles(problem, plane, faces)) return plane;
    if (!budget.left()) break;
  }
  return std::nullopt;
}

Realization realize(const ShapeProblem& problem, const Core& core, Budget& budget) {
  constexpr long long steps_to_embed_a_dart = 10;
  budget.spend(steps_to_embed_a_dart * problem.graph.dart_count());
  const std::optional<PlaneGraph> start = embed(problem.graph, problem.constraints, core);
  if (!start) return {};
  std::optional<PlaneGraph> found = with_outer_face(problem, *start, budget);
  if (found || is_rigid(problem, *start)) return {std::move(found), budget.left()};
  bool at_start = true;
  const bool saw_all =
      explore_embeddings(*start, problem.constraints.oriented, budget, [&](const PlaneGraph& plane, const Faces&) {
        if (!std::exchange(at_start, false)) found = with_outer_face(problem, plane, budget);
        return !found;
      });
  return {std::move(found), saw_all && budget.left()};
}

}  // namespace fewlines
