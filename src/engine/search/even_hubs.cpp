#include "engine/search/even_hubs.hpp"

#include <algorithm>
#include <tuple>

namespace fewlines {

std::optional<Candidate> with_even_hubs(const Task& task, Candidate candidate) {
  constexpr int least_hub_degree = 32;
  const Faces& faces = candidate.faces;
  bool has_hub = false;
  for (const VertexId vertex : task.graph.vertices()) {
    if (candidate.plane.degree(vertex) < least_hub_degree) continue;
    has_hub = true;
    std::vector<DartId> darts = candidate.plane.rotation(vertex);
    // Two hubs on the same faces then start at the same one.
    std::ranges::rotate(darts, std::ranges::max_element(darts, {}, [&](DartId dart) {
      const FaceId face = faces.left_of[dart];
      return std::tuple(face == faces.left_of[candidate.plane.outer], faces.length[face], face);
    }));
    for (const DartId dart : darts) candidate.angles[dart].angle = candidate.angles[dart].peel = 0;
    const int half = size_of(darts) / 2;
    for (const int corner : {0, half / 2, half, half + half / 2}) candidate.angles[darts[corner]].angle = 1;
  }
  return has_hub && settle(task, candidate) ? std::optional(std::move(candidate)) : std::nullopt;
}

}  // namespace fewlines
