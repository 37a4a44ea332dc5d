// Optima of very small graphs, by trying everything. None of this uses a flow or a search of the engine.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "engine/embed/plane_graph.hpp"
#include "engine/layout/layout.hpp"

namespace fewlines::testing {

/// Every rotation system of a connected graph that is plane.
std::vector<PlaneGraph> all_embeddings(const Graph& graph);

struct Optima {
  std::pair<int, int> segments_then_bends{1000, 0};
  std::pair<int, int> bends_then_segments{1000, 0};

  void include(const Optima& other);
};

/// Over all angles at all vertices, each with its fewest bends. The degrees are at most 4.
Optima optima_of(const PlaneGraph& plane, const Faces& faces, FaceId outer);

/// The fewest disjoint paths that hold all vertices, over all sets of edges.
int fewest_paths(const Graph& graph);

/// The smallest cover of any drawing with degrees of at most 4, over all embeddings, outer faces, sets of straight
/// edges and angles.
int fewest_lines_of_any_drawing(const Graph& graph);

/// The fewest segments of this drawing that reach all vertices, over all sets of segments.
int fewest_covering_segments(const Graph& graph, const LaidOut& laid_out);

/// The most alignments in any drawing of a cycle whose edges have these headings and lengths of up to `longest`.
int most_alignments(const std::vector<Heading>& headings, int longest);

}  // namespace fewlines::testing
