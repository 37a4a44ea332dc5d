#include "engine/embed/planarity.hpp"

// Boost's default lists are freed by recursion as deep as the graph is large.
#define BOOST_GRAPH_PREFER_STD_LIB
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <map>

#include "engine/embed/left_right.hpp"

namespace fewlines {
namespace {

/// K3,3 has as many.
constexpr int fewest_edges_not_planar = 9;
/// In paths. Each one costs a planarity test.
constexpr int largest_witness = 2000;

using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                         boost::property<boost::edge_index_t, int>>;
using BoostEdge = boost::graph_traits<BoostGraph>::edge_descriptor;
namespace named = boost::boyer_myrvold_params;

BoostGraph to_boost(int vertex_count, const EdgeList& edges) {
  BoostGraph graph(vertex_count);
  for (int i = 0; i < size_of(edges); ++i) boost::add_edge(edges[i].first.index, edges[i].second.index, i, graph);
  return graph;
}

/// Drops dangling edges, and shrinks each path to one edge.
EdgeList smoothed(int vertex_count, const EdgeList& edges) {
  const Graph graph(vertex_count, edges);
  EdgeList paths;
  for (const DartId start : graph.darts()) {
    if (graph.degree(graph.origin(start)) < 3) continue;
    DartId dart = start;
    while (graph.degree(graph.target(dart)) == 2) {
      const auto onward = graph.darts(graph.target(dart));
      dart = onward[0] == reversed(dart) ? onward[1] : onward[0];
    }
    if (graph.origin(start) < graph.target(dart) && graph.degree(graph.target(dart)) > 2)
      paths.emplace_back(graph.origin(start), graph.target(dart));
  }
  return paths;
}

bool is_planar(const EdgeList& edges) {
  std::map<VertexId, VertexId> small;
  const auto shrink = [&](VertexId vertex) { return small.try_emplace(vertex, size_of(small)).first->second; };
  EdgeList renamed;
  for (const auto& [a, b] : edges) renamed.emplace_back(shrink(a), shrink(b));
  return size_of(edges) < fewest_edges_not_planar || planar_rotations(size_of(small), renamed).has_value();
}

}  // namespace

std::optional<Rotations> planar_rotations(int vertex_count, const EdgeList& edges) {
  // Boost's time grows with the square of the degree of a hub, and it is slower on any large graph.
  constexpr int most_edges_for_boost = 1000;
  if (size_of(edges) > most_edges_for_boost) return left_right_rotations(Graph(vertex_count, edges));
  const BoostGraph graph = to_boost(vertex_count, edges);
  std::vector<std::vector<BoostEdge>> embedding(vertex_count);
  if (!boost::boyer_myrvold_planarity_test(named::graph = graph, named::embedding = embedding.data()))
    return std::nullopt;
  Rotations rotations(vertex_count);
  for (const VertexId vertex : rotations.ids()) {
    rotations[vertex].reserve(embedding[vertex.index].size());
    for (const BoostEdge& edge : embedding[vertex.index]) {
      const EdgeId id(boost::get(boost::edge_index, graph, edge));
      rotations[vertex].push_back(edges[id.index].first == vertex ? forward(id) : backward(id));
    }
  }
  return rotations;
}

std::vector<VertexId> kuratowski_vertices(const Graph& graph) {
  EdgeList edges;
  for (const DartId dart : graph.darts()) {
    if (graph.origin(dart) < graph.target(dart)) edges.emplace_back(graph.origin(dart), graph.target(dart));
  }
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  const BoostGraph whole = to_boost(graph.vertex_count(), edges);
  std::vector<BoostEdge> witness;
  boost::boyer_myrvold_planarity_test(named::graph = whole, named::kuratowski_subgraph = std::back_inserter(witness));
  EdgeList kept;
  for (const BoostEdge& edge : witness) kept.push_back(edges[boost::get(boost::edge_index, whole, edge)]);

  // Boost's witness often has edges to spare.
  kept = smoothed(graph.vertex_count(), kept);
  if (size_of(kept) > largest_witness || is_planar(kept)) return {};
  for (int i = size_of(kept) - 1; i >= 0; --i) {
    EdgeList fewer = kept;
    fewer.erase(fewer.begin() + i);
    if (!is_planar(fewer)) kept = fewer;
  }
  const Graph minor(graph.vertex_count(), smoothed(graph.vertex_count(), kept));
  std::vector<VertexId> vertices;
  for (const VertexId vertex : minor.vertices()) {
    if (minor.degree(vertex) > 0) vertices.push_back(vertex);
  }
  const auto beside_first = minor.darts(vertices.front());
  std::stable_partition(vertices.begin(), vertices.end(), [&](VertexId vertex) {
    return std::ranges::none_of(beside_first, [&](DartId dart) { return minor.target(dart) == vertex; });
  });
  return vertices;
}

}  // namespace fewlines
