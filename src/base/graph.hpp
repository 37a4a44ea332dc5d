#pragma once

#include <span>
#include <utility>
#include <vector>

#include "base/id.hpp"

namespace fewlines {

/// A vertex has one port a heading, so one with more edges than this is drawn as a box.
inline constexpr int point_degree = 4;

using EdgeList = std::vector<std::pair<VertexId, VertexId>>;

/// An immutable graph with no embedding. Loops and parallel edges are allowed.
class Graph {
 public:
  Graph() = default;
  Graph(int vertex_count, const EdgeList& edges) : first_(vertex_count + 1), darts_(2 * edges.size()) {
    for (const auto& [source, target] : edges) {
      origin_.add(source);
      origin_.add(target);
    }
    for (const VertexId vertex : origin_) ++first_[vertex.index];
    for (int i = 0; i < vertex_count; ++i) first_[i + 1] += first_[i];
    for (int i = dart_count() - 1; i >= 0; --i) darts_[--first_[origin_[DartId(i)].index]] = DartId(i);
  }

  int vertex_count() const { return size_of(first_) - 1; }
  int edge_count() const { return origin_.size() / 2; }
  int dart_count() const { return origin_.size(); }
  IdRange<VertexId> vertices() const { return {vertex_count()}; }
  IdRange<EdgeId> edges() const { return {edge_count()}; }
  IdRange<DartId> darts() const { return {dart_count()}; }

  VertexId origin(DartId dart) const { return origin_[dart]; }
  VertexId target(DartId dart) const { return origin_[reversed(dart)]; }
  int degree(VertexId vertex) const { return first_[vertex.index + 1] - first_[vertex.index]; }
  bool is_box(VertexId vertex) const { return degree(vertex) > point_degree; }
  /// The darts that leave a vertex, in the order of their edges.
  std::span<const DartId> darts(VertexId vertex) const {
    return std::span(darts_).subspan(first_[vertex.index], degree(vertex));
  }
  int largest_degree() const {
    int largest = 0;
    for (const VertexId vertex : vertices()) largest = degree(vertex) > largest ? degree(vertex) : largest;
    return largest;
  }

 private:
  IdVector<DartId, VertexId> origin_;
  std::vector<int> first_{0};
  std::vector<DartId> darts_;
};

/// All that can be reached from some vertices, along the darts that lead on. O(n + m).
template <class LeadsOn>
IdVector<VertexId, bool> reached_from(const Graph& graph, std::vector<VertexId> pending, LeadsOn leads_on) {
  IdVector<VertexId, bool> is_reached(graph.vertex_count());
  for (const VertexId start : pending) is_reached[start] = true;
  while (!pending.empty()) {
    const VertexId vertex = pending.back();
    pending.pop_back();
    for (const DartId dart : graph.darts(vertex)) {
      if (!is_reached[graph.target(dart)] && leads_on(dart))
        is_reached[pending.emplace_back(graph.target(dart))] = true;
    }
  }
  return is_reached;
}

/// The vertices as a search first meets them, which starts from the least one that is left. O(n + m).
inline std::vector<VertexId> in_depth_first_order(const Graph& graph) {
  std::vector<VertexId> order;
  std::vector<VertexId> pending;
  IdVector<VertexId, bool> seen(graph.vertex_count());
  for (const VertexId start : graph.vertices()) {
    for (pending.push_back(start); !pending.empty();) {
      const VertexId vertex = pending.back();
      pending.pop_back();
      if (seen[vertex]) continue;
      seen[order.emplace_back(vertex)] = true;
      for (const DartId dart : graph.darts(vertex)) pending.push_back(graph.target(dart));
    }
  }
  return order;
}

}  // namespace fewlines
