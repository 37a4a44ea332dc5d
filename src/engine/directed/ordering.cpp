#include "engine/directed/ordering.hpp"

#include <algorithm>
#include <cstdlib>

namespace fewlines {
namespace {

/// A Fenwick tree.
class PrefixSums {
 public:
  explicit PrefixSums(int count) : sums_(count + 1) {}

  void add(int position, int amount) {
    for (++position; position < size_of(sums_); position += position & -position) sums_[position] += amount;
  }
  int before(int position) const {
    int sum = 0;
    for (; position > 0; position -= position & -position) sum += sums_[position];
    return sum;
  }

 private:
  std::vector<int> sums_;
};

}  // namespace

Ordering::Ordering(const Graph& graph, Orders orders)
    : graph_(&graph),
      orders_(std::move(orders)),
      row_(graph.vertex_count()),
      column_(graph.edge_count()),
      extents_(graph.edge_count()),
      sorted_(graph.dart_count()),
      place_(graph.dart_count()),
      gap_(graph.dart_count()),
      passing_(graph.vertex_count()) {
  int darts = 0;
  for (const VertexId vertex : graph.vertices()) {
    row_[orders_.rows[vertex.index]] = vertex.index;
    first_.add(darts);
    darts += graph.degree(vertex);
  }
  IdVector<VertexId, int> placed(graph.vertex_count());
  for (int column = 0; column < graph.edge_count(); ++column) {
    const EdgeId edge = orders_.columns[column];
    column_[edge] = column;
    measure(edge);
    for (const DartId dart : {forward(edge), backward(edge)}) {
      place_[dart] = placed[graph.origin(dart)]++;
      sorted_[first_[graph.origin(dart)] + place_[dart]] = dart;
    }
  }
  count_gaps();
}

void Ordering::measure(EdgeId edge) {
  const auto [top, bottom] = std::minmax(row_[graph_->origin(forward(edge))], row_[graph_->target(forward(edge))]);
  extents_[column_[edge]] = {top, bottom};
}

void Ordering::count_gaps() {
  PrefixSums open(graph_->edge_count());
  for (const VertexId vertex : orders_.rows) {
    const std::span<const DartId> own = darts(vertex);
    for (const DartId dart : own) {
      if (!runs_down(dart)) open.add(column_[edge_of(dart)], -1);
    }
    for (const DartId dart : own) gap_[dart] = open.before(column_[edge_of(dart)]);
    passing_[vertex] = open.before(graph_->edge_count());
    for (const DartId dart : own) {
      crossings_ += std::abs(gap_[dart] - gap_[own[own.size() / 2]]);
      if (runs_down(dart)) open.add(column_[edge_of(dart)], 1);
    }
  }
}

std::vector<DartId> Ordering::clockwise(VertexId vertex) const {
  std::vector<DartId> order(darts(vertex).begin(), darts(vertex).end());
  std::reverse(std::stable_partition(order.begin(), order.end(), [&](DartId dart) { return !runs_down(dart); }),
               order.end());
  return order;
}

/// Visits the edges of `other` that do not lead to `vertex`, each with the number of darts of `vertex` on its left, and
/// with 1 if it leads to below `row` or else -1.
template <class Visit>
void Ordering::visit_passers(VertexId vertex, VertexId other, int row, Visit visit) const {
  const std::span<const DartId> own = darts(vertex);
  int left = 0;
  for (const DartId dart : darts(other)) {
    const VertexId far = graph_->target(dart);
    if (far == vertex) continue;
    while (left < size_of(own) && column_[edge_of(own[left])] < column_[edge_of(dart)]) ++left;
    visit(left, row_[far] > row ? 1 : -1);
  }
}

int Ordering::swap_gain(VertexId upper, VertexId lower, VertexId fixed) const {
  int gain = 0;
  visit_passers(upper, lower, row_[fixed],
                [&](int left, int below) { gain += below * std::min(left, graph_->degree(upper) - left); });
  visit_passers(lower, upper, row_[fixed],
                [&](int left, int below) { gain -= below * std::min(left, graph_->degree(lower) - left); });
  return gain;
}

void Ordering::swap_rows(int upper) {
  for (const int sign : {1, -1}) {
    const VertexId vertex = orders_.rows[sign > 0 ? upper : upper + 1];
    const std::span<const DartId> own = darts(vertex);
    int done = 0;
    int added = 0;
    visit_passers(vertex, orders_.rows[sign > 0 ? upper + 1 : upper], upper, [&](int left, int below) {
      for (; done < left; ++done) gap_[own[done]] += added;
      added += sign * below;
      crossings_ += sign * below * std::min(left, size_of(own) - left);
    });
    for (; done < size_of(own); ++done) gap_[own[done]] += added;
    passing_[vertex] += added;
    changed_.push_back(vertex);
  }
  std::swap(orders_.rows[upper], orders_.rows[upper + 1]);
  std::swap(row_[orders_.rows[upper]], row_[orders_.rows[upper + 1]]);
  for (const int row : {upper, upper + 1}) {
    for (const DartId dart : darts(orders_.rows[row])) measure(edge_of(dart));
  }
}

void Ordering::pass_columns(EdgeId first, EdgeId second) {
  const auto pass = [&](EdgeId edge, DartId dart, int rightwards) {
    const VertexId vertex = graph_->origin(dart);
    if (!passes(edge, vertex)) return;
    gap_[dart] -= rightwards;
    crossings_ += rightwards * crossing_gain(place_[dart], graph_->degree(vertex));
    changed_.push_back(vertex);
  };
  for (const DartId dart : {forward(second), backward(second)}) pass(first, dart, 1);
  for (const DartId dart : {forward(first), backward(first)}) {
    pass(second, dart, -1);
    const VertexId vertex = graph_->origin(dart);
    const int at = first_[vertex] + place_[dart];
    if (place_[dart] + 1 == graph_->degree(vertex) || edge_of(sorted_[at + 1]) != second) continue;
    std::swap(place_[dart], place_[sorted_[at + 1]]);
    std::swap(sorted_[at], sorted_[at + 1]);
    changed_.push_back(vertex);
  }
}

void Ordering::swap_columns(int left) {
  EdgeId& first = orders_.columns[left];
  EdgeId& second = orders_.columns[left + 1];
  if (meet(left, left + 1)) pass_columns(first, second);
  std::swap(first, second);
  std::swap(column_[first], column_[second]);
  std::swap(extents_[left], extents_[left + 1]);
}

void Ordering::move(EdgeId edge, int column) {
  while (column_[edge] < column) swap_columns(column_[edge]);
  while (column_[edge] > column) swap_columns(column_[edge] - 1);
}

void Ordering::move(VertexId vertex, int row) {
  while (row_[vertex] < row) swap_rows(row_[vertex]);
  while (row_[vertex] > row) swap_rows(row_[vertex] - 1);
}

void Ordering::set_rightward(EdgeId edge, DartId dart) {
  orders_.rightward[edge] = dart;
  changed_.insert(changed_.end(), {graph_->origin(forward(edge)), graph_->target(forward(edge))});
}

void Ordering::take_changed(std::vector<VertexId>& changed) {
  changed.clear();
  changed.swap(changed_);
}

}  // namespace fewlines
