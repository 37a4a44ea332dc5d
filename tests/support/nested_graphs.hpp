// Planar graphs with many embeddings.
#pragma once

#include "support/graphs.hpp"

namespace fewlines::testing {

/// A hub joined to every vertex of a cycle.
Pairs wheel(int vertices);
/// Cycles of four that share one vertex.
Pairs star_of_cycles(int vertices);
/// Paths of three edges between the same two vertices.
Pairs parallel_paths(int vertices);

/// These have no degree above 4, and at least so many vertices.
Pairs random_outerplanar(int vertices, Random& random);
Pairs random_series_parallel(int vertices, Random& random);
/// Likewise, but some edges have become a K4 or a prism.
Pairs random_spliced(int vertices, Random& random);
/// A tree of cycles and edges.
Pairs random_cactus(int vertices, Random& random);

/// `around` at about one vertex in `one_in`, as in a random embedding of a planar graph without loops or parallel
/// edges.
std::string some_orders(const Pairs& edges, int one_in, Random& random);

}  // namespace fewlines::testing
