// All that the engine is told of a figure. Of its labels and styles it has only a few facts.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include <algorithm>
#include "base/graph.hpp"
#include "engine/problem/placing.hpp"
#include "engine/problem/wish.hpp"

namespace fewlines {

struct SketchPosition {
  static constexpr double farthest = 1e9;  ///< from 0, on either axis

  double x = 0;
  double y = 0;
  Span span = {};
};

using Sketch = IdVector<VertexId, std::optional<SketchPosition>>;

/// What a fixed layout is told of an edge.
struct GivenRoute {
  std::vector<SketchPosition> via = {};
  /// At its source and its target: how many tracks up or to the right of the vertex's grid line it runs.
  std::optional<std::array<int, 2>> tracks = {};
};

/// Likewise of a group.
struct GivenFrame {
  std::optional<SketchPosition> at = {};
  Point extent = {};
};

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

/// What another program's file says of the level of a vertex, and of the order of its arrows.
struct LevelWishes {
  enum class Level : std::uint8_t { any, first, last };
  Level level = Level::any;
  bool is_alone = false;  ///< no other vertices share that level
  bool orders_leaving = false;
  bool orders_entering = false;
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
    Point extent = {};            ///< in a fixed layout
    bool is_junction = false;
    int outline = 0;  ///< the same for vertices of one shape
    bool is_round = false;
    LevelWishes wishes = {};
    bool is_bus = false;        ///< of a reduced problem
    bool is_frame_end = false;  ///< it stands for the end of its one edge, and comes to lie on the frame of its group

    bool keeps_order(bool leaves) const { return leaves ? wishes.orders_leaving : wishes.orders_entering; }
  };
  struct EdgeFacts {
    VertexId source;
    VertexId target;
    Span span;
    Arrows arrows;
    Advance advance = Advance::by_arrow;
    GivenRoute route = {};
    int look = 0;  ///< the same for edges that look alike at every step
    bool is_hidden = false;
    bool is_beeline = false;  ///< it runs straight at any slope, or bows
    bool has_label = false;
    bool has_end_label = false;
    bool has_wide_tip = false;  ///< at its head
    bool is_continued = false;  ///< the next edge is written from its target
    /// Of a reduced problem.
    bool returns = false;
    bool is_trunk = false;  ///< stands for several

    std::optional<Heading> flow = {};  ///< in place of the figure's, within a group that has its own

    bool is_loop() const { return source == target; }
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
  std::vector<Placing> placings = {};      ///< the groups come first, in the order of their ids
  IdVector<GroupId, GivenFrame> frames = {};
  bool placings_may_yield = false;  ///< they were written for another program
  double share = 1;                 ///< of the figure's size, and so of the effort

  bool has(Placing::Kind placed) const { return std::ranges::count(placings, placed, &Placing::kind) > 0; }
  /// Of a whole figure, whose ends on frames come last.
  int shown_vertex_count() const {
    return static_cast<int>(std::ranges::find(vertices, true, &VertexFacts::is_frame_end) - vertices.begin());
  }
  bool has_frame_ends() const { return std::ranges::any_of(vertices, &VertexFacts::is_frame_end); }
  bool has_beelines() const { return std::ranges::any_of(edges, &EdgeFacts::is_beeline); }
  /// Whether groups are more than frames: they are ends or lanes, or have another flow than this one.
  bool has_active_groups(std::optional<Heading> flow) const {
    const auto turns = [&](const EdgeFacts& edge) { return edge.flow && edge.flow != flow; };
    return !placings.empty() && (has(Placing::Kind::lanes) || has_frame_ends() || std::ranges::any_of(edges, turns));
  }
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
