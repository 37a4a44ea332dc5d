#pragma once

#include <vector>

#include "engine/embed/plane_graph.hpp"

namespace fewlines {

/// A vertex at which two faces meet, with the darts that have them on the left.
struct Meeting {
  FaceId face;
  FaceId other_face;  ///< has the greater id
  int position;       ///< of `dart` along `face`
  DartId dart;
  DartId other_dart;

  auto operator<=>(const Meeting&) const = default;
};

/// Whether a vertex has too many pairs of faces to list them all.
inline bool is_hub(const PlaneGraph& plane, VertexId vertex) {
  constexpr int largest_listed_degree = 64;
  return plane.degree(vertex) > largest_listed_degree;
}

/// To the meetings at all other vertices, adds those at hubs that can bound a smallest part, some of them twice. Their
/// faces meet elsewhere too, or follow each other between two hubs.
void add_meetings_at_hubs(const PlaneGraph& plane, const Faces& faces, std::vector<Meeting>& meetings);

}  // namespace fewlines
