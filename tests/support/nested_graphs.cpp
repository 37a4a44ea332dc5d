#include "support/nested_graphs.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "engine/embed/planarity.hpp"

namespace fewlines::testing {
namespace {

/// A graph that grows from a cycle of four.
struct Growing {
  Pairs edges = cycle(4);
  std::vector<int> degree{2, 2, 2, 2};

  int add_vertex() {
    degree.push_back(0);
    return size_of(degree) - 1;
  }
  void join(int a, int b) {
    edges.emplace_back(a, b);
    ++degree[a];
    ++degree[b];
  }
  void add_path(int from, int to, int inner_vertices) {
    for (; inner_vertices > 0; --inner_vertices) {
      const int next = add_vertex();
      join(std::exchange(from, next), next);
    }
    join(from, to);
  }
  std::pair<int, int> remove(int edge) {
    const auto ends = std::exchange(edges[edge], edges.back());
    edges.pop_back();
    --degree[ends.first];
    --degree[ends.second];
    return ends;
  }
  bool has_room(int edge) const {
    return std::max(degree[edges[edge].first], degree[edges[edge].second]) < point_degree;
  }
  /// Puts a piece in the place of an edge, whose ends become the piece's 0 and 1.
  void splice(int edge, const Pairs& piece) {
    const auto [a, b] = remove(edge);
    std::vector<int> vertices{a, b};
    for (const auto& [source, target] : piece) {
      while (size_of(vertices) <= std::max(source, target)) vertices.push_back(add_vertex());
      join(vertices[source], vertices[target]);
    }
  }
};

Pairs grown_from(const std::vector<Pairs>& pieces, int vertices, Random& random) {
  Growing graph;
  while (size_of(graph.degree) < vertices) {
    const int edge = random.below(size_of(graph.edges));
    graph.splice(edge, graph.has_room(edge) ? random.pick(pieces) : Pairs{{0, 2}, {2, 1}});
  }
  return graph.edges;
}

const Pairs triangle_piece{{0, 1}, {0, 2}, {2, 1}};
const Pairs diamond_piece{{0, 2}, {2, 1}, {0, 3}, {3, 1}};
const Pairs bead_piece{{0, 2}, {2, 3}, {2, 4}, {4, 3}, {3, 1}};

}  // namespace

Pairs wheel(int vertices) {
  Pairs edges = fan(vertices);
  edges.emplace_back(vertices - 1, 1);
  return edges;
}

Pairs star_of_cycles(int vertices) {
  Growing graph;
  while (size_of(graph.degree) < vertices) graph.add_path(0, 0, 3);
  return graph.edges;
}

Pairs parallel_paths(int vertices) {
  Growing graph;
  while (size_of(graph.degree) < vertices) graph.add_path(0, 2, 2);
  return graph.edges;
}

Pairs random_outerplanar(int vertices, Random& random) {
  Growing graph;
  std::vector<int> rim{0, 1, 2, 3};
  while (size_of(graph.degree) < vertices) {
    std::swap(rim[random.below(size_of(rim))], rim.back());
    const int edge = rim.back();
    rim.pop_back();
    if (!graph.has_room(edge)) continue;
    // The middle edge of an ear always has room for the next.
    const int inner_vertices = (rim.empty() ? 2 : 1) + random.below(3);
    for (int i = 0; i <= inner_vertices; ++i) rim.push_back(size_of(graph.edges) + i);
    graph.add_path(graph.edges[edge].first, graph.edges[edge].second, inner_vertices);
    if (inner_vertices == 1 && rim.size() < 8) graph.splice(size_of(graph.edges) - 1, {{0, 2}, {2, 3}, {3, 1}});
    for (int added = rim.back() + 1; added < size_of(graph.edges); ++added) rim.push_back(added);
  }
  return graph.edges;
}

Pairs random_series_parallel(int vertices, Random& random) {
  return grown_from({triangle_piece, diamond_piece, bead_piece}, vertices, random);
}

Pairs random_spliced(int vertices, Random& random) {
  const Pairs k4{{0, 2}, {0, 3}, {2, 3}, {2, 1}, {3, 1}};
  const Pairs prism{{0, 2}, {0, 3}, {2, 3}, {2, 4}, {3, 5}, {4, 5}, {4, 1}, {5, 1}};
  return grown_from({triangle_piece, diamond_piece, bead_piece, k4, prism}, vertices, random);
}

Pairs random_cactus(int vertices, Random& random) {
  Growing graph;
  while (size_of(graph.degree) < vertices) {
    int vertex = random.below(size_of(graph.degree));
    if (graph.degree[vertex] == point_degree) continue;
    if (graph.degree[vertex] == 3 || random.one_in(3)) {
      const int beyond = graph.add_vertex();
      graph.join(std::exchange(vertex, beyond), beyond);
    }
    graph.add_path(vertex, vertex, 2 + random.below(3));
  }
  return graph.edges;
}

std::string some_orders(const Pairs& edges, int one_in, Random& random) {
  // Vertex numbers stay, so it is the order of the edges that makes the embedding a random one.
  EdgeList list;
  int vertices = 0;
  for (const auto& [source, target] : edges) {
    list.emplace_back(source, target);
    vertices = std::max({vertices, source + 1, target + 1});
  }
  random.shuffle(list);
  const Graph graph(vertices, list);
  const Rotations rotations = planar_rotations(vertices, list).value();
  std::string text;
  for (const VertexId vertex : graph.vertices()) {
    if (graph.degree(vertex) < 3 || !random.one_in(one_in)) continue;
    std::vector<std::string> neighbours;
    for (const DartId dart : rotations[vertex]) neighbours.push_back(std::to_string(graph.target(dart).index));
    text += "around " + std::to_string(vertex.index) + ": " + joined(neighbours, ", ") + "\n";
  }
  return text;
}

}  // namespace fewlines::testing
