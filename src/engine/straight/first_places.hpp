// Where the search for a drawing with straight edges starts.
#pragma once

#include <optional>
#include <vector>

#include "base/random.hpp"
#include "engine/analyse/reflection.hpp"
#include "engine/embed/plane_graph.hpp"
#include "engine/straight/place_prices.hpp"

namespace fewlines {

/// The vertices that move together.
struct Bonds {
  Images images = {};  ///< mirrored about x = 0; may be empty
  /// For x and for y, a number that each shares with those that must have the same coordinate.
  std::array<std::vector<int>, 2> lines;
};

/// Along the edges, but shorter within a row, a column or a group. Those of the sketch, if that is whole. O(n^3).
Distances ideal_distances(const Subproblem& part, const VertexSpots& sketch);

/// From random places, by stress majorisation (Gansner, Koren and North). O(n^2).
VertexSpots places_by_stress(const Distances& distances, const Bonds& bonds, const std::vector<Relation>& relations,
                             Random& random);

/// A drawing of a connected plane graph with no crossing, by Tutte's springs. A ring in each face makes the graph
/// triconnected. If the drawing is its own mirror image, it is turned upright and `images` is set.
VertexSpots places_in_plane(const PlaneGraph& plane, Images& images, Random& random);

}  // namespace fewlines
