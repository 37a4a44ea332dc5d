#pragma once

#include <vector>

#include "base/random.hpp"
#include "engine/embed/constraints.hpp"

namespace fewlines {

/// Inserts edges into a plane graph along shortest paths of the dual, and takes them out again. An edge is given by
/// its two end darts, which need not be twins in the graph: a path of vertices of degree 2 counts as one edge.
/// O(n) an edge, with the crossings among the n.
class Inserter {
 public:
  /// Settles one rotation for each vertex that the wishes order, and keeps to it.
  Inserter(const Graph& graph, const Constraints& constraints, Random& random);

  PlaneGraph plane;
  long long steps = 0;  ///< darts looked at so far

  /// Adds an edge of which one end, or in an empty graph both, has no edge yet.
  void attach(DartId from, DartId to);
  /// Adds an edge between two vertices of the graph. False if that takes more than `most_crossings`.
  bool insert(DartId from, DartId to, int most_crossings);
  /// Adds the edges of a vertex that has none, in the face from which they cross least (Chimani, Gutwenger, Mutzel and
  /// Wolf, Inserting a Vertex into a Planar Graph). Each pair holds the dart at that vertex first.
  bool insert_star(const std::vector<std::pair<DartId, DartId>>& edges);
  void remove(DartId from);

 private:
  std::vector<DartId> successors_for(DartId dart);
  template <class IsGoal>
  DartId search(DartId from, int most_crossings, IsGoal is_goal);
  void route(DartId from, DartId to, DartId goal);
  bool may_cross(DartId dart) const {
    return dart.index >= graph_.dart_count() || !constraints_.uncrossed[edge_of(dart)];
  }

  struct Visit {
    int search = 0;
    int crossings = 0;
    DartId entry;    ///< the dart by which the search entered this face
    DartId crossed;  ///< of an entry: the dart of the face before, or none at the start
  };
  const Graph& graph_;
  const Constraints& constraints_;
  Random& random_;
  IdVector<DartId, DartId> planned_follower_;
  IdVector<DartId, Visit> visits_;
  std::vector<DartId> queue_;
  int search_ = 0;
};

}  // namespace fewlines
