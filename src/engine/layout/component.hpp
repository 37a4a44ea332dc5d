#pragma once

#include <string>

#include "engine/grid/tracks.hpp"
#include "engine/problem/goal.hpp"
#include "engine/problem/problem.hpp"
#include "engine/search/candidate.hpp"

namespace fewlines {

/// A connected part of a figure, with ids of its own.
struct Component {
  const Problem* problem;
  Graph graph;
  IdVector<VertexId, VertexId> vertices;  ///< their ids in the figure
  IdVector<EdgeId, EdgeId> edges;
  std::vector<Wish> wishes;
  Sketch sketch;
  VertexId source;
  VertexId sink;
  double share = 1;  ///< of the figure's size

  Span span(VertexId vertex) const { return problem->vertices[vertices[vertex]].span; }
  /// In quotes, for messages; a long list is cut short.
  std::string names(const std::vector<VertexId>& listed) const;
};

InputError too_dense(Span span);
inline InputError too_dense(const Component& component) { return too_dense(component.span(VertexId(0))); }

Forks forks_for(const Problem& problem, const Goal& goal);

/// The edges of all wished lines.
std::vector<EdgeId> straight_edges_of(const Problem& problem);

/// In the order of their first vertices: as written or, if all of those are sketched, from left to right.
std::vector<Component> components_of(const Problem& problem);

/// All components as one, with the ids of the figure.
Component whole_of(const Problem& problem);

/// One component's drawing, with what is proven about all drawings of it.
struct ComponentDrawing {
  TrackedDrawing drawing;
  std::vector<EdgeId> straight;
  int fewest_segments = 0;
  int fewest_bends = 0;
  int fewest_lines = 1;
  int fewest_crossings = 0;
  int fewest_vertical_lines = 0;
  int vertical_lines = 0;   ///< of the whole figure, before it is turned
  bool needs_bars = false;  ///< there is no drawing, since compact boxes cannot keep the lines straight
  IdVector<VertexId, DartId> to_parent = {};  ///< empty unless it is drawn as an ordinary tree, or as several
  std::optional<Drawing> given = {};          ///< as in LaidOut
};

}  // namespace fewlines
