// A directed drawing takes no loop. One that a wish speaks of is drawn as two edges, with a vertex that does not show.
#pragma once

#include "engine/grid/tracks.hpp"
#include "engine/problem/wish.hpp"

namespace fewlines {

class SplitLoops {
 public:
  explicit SplitLoops(const Graph& graph);

  /// A loop's id stays with its first half. The other halves, and the new vertices, come last.
  const Graph& graph() const { return graph_; }
  bool is_split(EdgeId edge) const { return bool(second_half_[edge]); }
  Wish translated(const Wish& wish) const;
  /// From a drawing of `graph()` to one of the graph with its loops.
  TrackedDrawing joined(TrackedDrawing drawing) const;

 private:
  Graph graph_;
  int vertex_count_;
  IdVector<EdgeId, EdgeId> second_half_;
};

}  // namespace fewlines
