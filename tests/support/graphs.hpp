// Graphs for tests and benchmarks. The vertices are called 0, 1, 2 and so on.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "engine/layout/layout.hpp"
#include "figure/figure.hpp"

namespace fewlines::testing {

using Pairs = std::vector<std::pair<int, int>>;

/// Statements that are `.few` text and, between braces, DOT too.
std::string text_of(const Pairs& edges);

/// Likewise, with arrows.
std::string arrows_of(const Pairs& edges);
/// With other names, and the edges in another order.
Pairs shuffled(Pairs edges, Random& random);
/// Likewise, and `names` gets the new name of each vertex.
Pairs shuffled(Pairs edges, Random& random, std::vector<int>& names);

Pairs path(int vertices);
Pairs cycle(int vertices);
/// A hub joined to every vertex of a path.
Pairs fan(int vertices);
Pairs complete(int vertices);
Pairs grid(int rows, int columns);
Pairs binary_tree(int vertices);
Pairs nested_triangles(int triangles);
/// Two rings of `n` joined by spokes, the inner one in steps of `k`. (4, 1) is the cube, (5, 2) the Petersen graph and
/// (10, 2) the dodecahedron.
Pairs generalized_petersen(int n, int k);
Pairs octahedron();
Pairs tutte_graph();
/// Series-parallel of degree 3 between 0 and 1, nested as deep as it is large.
Pairs nested_diamonds(int depth);

/// Connected and planar, of degree at most 4: part of a square grid, with some diagonals.
Pairs random_mesh(int vertices, Random& random);
/// A random tree and up to `extra` more edges, with no degree above `most`. Only if `multi` are there loops and
/// parallel edges.
Pairs random_connected(int vertices, int extra, int most, bool multi, Random& random);
/// Each vertex has a parent among those before it.
Pairs random_tree(int vertices, Random& random);
/// Connected and acyclic, with 1.3 arrows for each vertex. None skips more than `reach` vertices.
Pairs random_dag(int vertices, int reach, Random& random);
/// Of a structured program from 0 to 1, with sequences, branches and loops. It has at least so many vertices.
Pairs random_control_flow(int vertices, Random& random);

/// The first figure of a text, laid out with its own options and then with `overrides`.
/// Throws std::logic_error if the validator finds a fault.
struct Checked {
  explicit Checked(std::string_view text, std::string_view overrides = {});

  int operator[](std::string_view measure) const { return laid_out.measure(measure).value; }
  bool proves(std::string_view measure) const { return laid_out.measure(measure).is_optimal(); }
  Point at(std::string_view name) const;

  Figure figure;
  LaidOut laid_out;
};

/// All that the library would print about a text.
std::string messages_for(std::string_view text);

}  // namespace fewlines::testing
