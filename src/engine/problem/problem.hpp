// All that the engine is told of a figure. Of its labels and styles it has only a few facts about vertices.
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

  bool is_one_way() const { return at_source != at_target; }
};

/// What a directed drawing does with an edge. Enumerators stand in the order of their words.
enum class Advance { by_arrow, free, as_written };

/// The empty places beside a child in a tree.
struct EmptyPlaces {
  int before = 0;
  int after = 0;  ///< only of the last child

  bool any() const { return before + after > 0; }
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
    bool is_initial = false;
    bool is_decision = false;
    EmptyPlaces places = {};
    bool has_loop_aside = false;  ///< one that is left out for now, and will need room
  };
  struct EdgeFacts {
    VertexId source;
    VertexId target;
    Span span;
    Arrows arrows;
    Advance advance = Advance::by_arrow;
  };
  Span span;
  FigureKind kind = FigureKind::graph;
  int expression_edges = 0;  ///< of an spq or tree block; they come first, in written order and away from the source
  IdVector<VertexId, VertexFacts> vertices = {};
  IdVector<EdgeId, EdgeFacts> edges = {};
  std::vector<Wish> wishes = {};
  std::optional<NamedVertex> source = {};  ///< the root, or the first terminal
  std::optional<NamedVertex> sink = {};    ///< the second terminal
  bool is_digraph = false;                 ///< its format says that it has a direction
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
