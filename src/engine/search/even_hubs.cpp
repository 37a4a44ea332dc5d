#include "engine/search/even_hubs.hpp"

#include <algorithm>

namespace fewlines {

std::optional<Candidate> with_even_hubs(const Task& task, Candidate candidate) {
  constexpr int least_hub_degree = 32;
  const Faces& faces = candidate.faces;
  IdVector<FaceId, bool> beside_a_hub(faces.count());
  bool has_hub = false;
  for (const VertexId vertex : task.graph.vertices()) {
    if (candidate.plane.degree(vertex) < least_hub_degree) continue;
    has_hub = true;
    std::vector<DartId> darts = candidate.plane.rotation(vertex);
    // The edges between two hubs would have to bend round both.
    const auto is_taken = [&](DartId dart) { return bool(beside_a_hub[faces.left_of[dart]]); };
    if (2 * std::ranges::count_if(darts, is_taken) > size_of(darts)) return std::nullopt;
    for (const DartId dart : darts) beside_a_hub[faces.left_of[dart]] = true;
    const auto face_length = [&](DartId dart) { return faces.length[faces.left_of[dart]]; };
    std::rotate(darts.begin(), std::ranges::max_element(darts, {}, face_length), darts.end());
    for (const DartId dart : darts) candidate.angles[dart].angle = candidate.angles[dart].peel = 0;
    const int half = size_of(darts) / 2;
    for (const int corner : {0, half / 2, half, half + half / 2}) candidate.angles[darts[corner]].angle = 1;
  }
  return has_hub && settle(task, candidate) ? std::optional(std::move(candidate)) : std::nullopt;
}

}  // namespace fewlines
