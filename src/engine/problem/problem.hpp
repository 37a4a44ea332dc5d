// All that the engine is told of a figure. Of its labels and styles it has only one fact: which vertices are small.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/graph.hpp"
#include "engine/problem/wish.hpp"

namespace fewlines {

struct SketchPosition {
  double x = 0;
  double y = 0;
  Span span = {};
};

using Sketch = IdVector<VertexId, std::optional<SketchPosition>>;

struct Arrows {
  bool at_source = false;
  bool at_target = false;
};

struct NamedVertex {
  VertexId vertex;
  Span span;
};

enum class FigureKind { graph, spq, tree };

struct Problem {
  struct VertexFacts {
    std::string name;  ///< for messages
    Span span;
    std::optional<SketchPosition> at;
    bool is_small = false;  ///< about as wide as it is high, so that an edge can pass close to its centre
  };
  struct EdgeFacts {
    VertexId source;
    VertexId target;
    Span span;
    Arrows arrows;
  };
  Span span;
  FigureKind kind = FigureKind::graph;
  int expression_edges = 0;  ///< of an spq or tree block; they come first, in written order and away from the source
  IdVector<VertexId, VertexFacts> vertices = {};
  IdVector<EdgeId, EdgeFacts> edges = {};
  std::vector<Wish> wishes = {};
  std::optional<NamedVertex> source = {};  ///< the root, or the first terminal
  std::optional<NamedVertex> sink = {};    ///< the second terminal
};

/// Of a Problem, or of anything else with such vertices and edges.
template <class Described>
Graph graph_of(const Described& described) {
  EdgeList edges;
  edges.reserve(described.edges.size());
  for (const auto& edge : described.edges) edges.emplace_back(edge.source, edge.target);
  return {described.vertices.size(), edges};
}

}  // namespace fewlines
