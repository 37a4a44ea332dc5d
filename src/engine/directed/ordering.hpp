// A directed drawing before it has coordinates: each vertex has a row to itself, and each edge a column. An edge runs
// along the row of its upper vertex to its column, down that, and along the row of its lower vertex. So an edge is
// crossed only where it passes the row of a vertex that has edges on both sides of it.
#pragma once

#include <span>
#include <vector>

#include "base/graph.hpp"

namespace fewlines {

struct Orders {
  std::vector<VertexId> rows;          ///< from the top
  std::vector<EdgeId> columns;         ///< from the left
  IdVector<EdgeId, DartId> rightward;  ///< set where the two vertices should come to share a row
};

/// Orders, with the counts that tell their crossings. A vertex is best placed at the median of its edges, where an
/// edge that passes with k of its d edges on the left crosses min(k, d - k) of them.
class Ordering {
 public:
  /// O(m log m).
  Ordering(const Graph& graph, Orders orders);

  const Graph& graph() const { return *graph_; }
  const Orders& orders() const { return orders_; }
  long long crossings() const { return crossings_; }
  int row(VertexId vertex) const { return row_[vertex]; }
  int column(EdgeId edge) const { return column_[edge]; }
  bool runs_down(DartId dart) const { return row_[graph_->origin(dart)] < row_[graph_->target(dart)]; }
  bool passes(EdgeId edge, VertexId vertex) const {
    const int from = row_[graph_->origin(forward(edge))] - row_[vertex];
    return 1LL * from * (row_[graph_->target(forward(edge))] - row_[vertex]) < 0;
  }
  /// Whether the edges of two columns share a row. If not, their order does not show.
  bool meet(int column, int other) const {
    return std::max(extents_[column].top, extents_[other].top) <=
           std::min(extents_[column].bottom, extents_[other].bottom);
  }
  /// From left to right.
  std::span<const DartId> darts(VertexId vertex) const {
    return std::span(sorted_).subspan(first_[vertex], graph_->degree(vertex));
  }
  /// Among the darts of its vertex.
  int place(DartId dart) const { return place_[dart]; }
  /// How many edges pass the row of its vertex to its left.
  int gap(DartId dart) const { return gap_[dart]; }
  int passing(VertexId vertex) const { return passing_[vertex]; }
  std::vector<DartId> clockwise(VertexId vertex) const;

  /// The crossings gained if `upper`, which has the row just above `lower`, changes places with it. Neither needs to
  /// be there yet: `upper` may still have to come down from above, or `lower` up from below. `fixed` is the other one.
  int swap_gain(VertexId upper, VertexId lower, VertexId fixed) const;

  /// Each takes time linear in the darts that it moves past, and notes the vertices whose counts change.
  void move(EdgeId edge, int column);
  void move(VertexId vertex, int row);
  void set_rightward(EdgeId edge, DartId dart);

  /// Since the last call, perhaps with repeats.
  void take_changed(std::vector<VertexId>& changed);

 private:
  struct Extent {
    int top;
    int bottom;
  };

  void measure(EdgeId edge);
  void count_gaps();
  void pass_columns(EdgeId first, EdgeId second);
  void swap_columns(int left);
  void swap_rows(int upper);
  template <class Visit>
  void visit_passers(VertexId vertex, VertexId other, int row, Visit visit) const;

  const Graph* graph_;
  Orders orders_;
  IdVector<VertexId, int> row_;
  IdVector<EdgeId, int> column_;
  std::vector<Extent> extents_;  ///< by column
  IdVector<VertexId, int> first_;
  std::vector<DartId> sorted_;
  IdVector<DartId, int> place_;
  IdVector<DartId, int> gap_;
  IdVector<VertexId, int> passing_;
  long long crossings_ = 0;
  std::vector<VertexId> changed_;
};

/// The crossings that a passing edge gains when it moves from the left of a dart to its right.
constexpr int crossing_gain(int place, int degree) {
  return 2 * place + 1 < degree ? 1 : 2 * place + 1 == degree ? 0 : -1;
}

}  // namespace fewlines
