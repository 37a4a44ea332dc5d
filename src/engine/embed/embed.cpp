#include "engine/embed/embed.hpp"

#include <algorithm>

#include "engine/embed/orient_wheels.hpp"
#include "engine/embed/planarity.hpp"

namespace fewlines {
namespace {

/// The core with wheels for the ordered vertices.
class WheeledCore {
 public:
  WheeledCore(const Graph& graph, const Constraints& constraints, const Core& core)
      : vertex_count_(graph.vertex_count()), next_in_run_(graph.dart_count()), attached_at_(graph.dart_count()) {
    const auto in_core = [&](DartId dart) { return bool(core.has[edge_of(dart)]); };
    for (const VertexId vertex : graph.vertices()) {
      for (const DartId dart : graph.darts(vertex)) attached_at_[dart] = vertex;
      if (std::ranges::count_if(graph.darts(vertex), in_core) > 2 && is_ordered(graph, constraints, vertex))
        add_wheels(graph, constraints, vertex);
    }
    for (const EdgeId edge : graph.edges()) {
      if (!core.has[edge]) continue;
      const DartId dart = forward(edge);
      if (attached_at_[dart] != attached_at_[reversed(dart)]) {
        add_edge(attached_at_[dart], attached_at_[reversed(dart)], dart, reversed(dart));
      } else {
        const VertexId middle(vertex_count_++);
        add_edge(attached_at_[dart], middle, dart);
        add_edge(attached_at_[dart], middle, reversed(dart));
      }
    }
  }

  int vertex_count() const { return vertex_count_; }
  const EdgeList& edges() const { return edges_; }
  /// The first spoke of each wheel that may not be mirrored.
  const std::vector<DartId>& oriented_wheels() const { return oriented_; }

  /// Places the darts of the graph that some darts of this one stand for.
  void place_originals(const std::vector<DartId>& clockwise, PlaneGraph& plane) const {
    for (const DartId dart : clockwise) {
      for (DartId original = stands_for_[dart]; original; original = next_in_run_[original]) plane.place(original);
    }
  }

 private:
  void add_edge(VertexId from, VertexId to, DartId at_from = {}, DartId at_to = {}) {
    edges_.emplace_back(from, to);
    stands_for_.add(at_from);
    stands_for_.add(at_to);
  }

  /// An unset dart in `order` gets a place on the rim too, which is returned. Every second rim vertex stays free, so
  /// that nothing attached to two darts fits inside.
  VertexId add_wheel(VertexId hub, const std::vector<DartId>& order, bool oriented) {
    const int rim = vertex_count_;
    const int size = 2 * size_of(order);
    vertex_count_ += size;
    if (oriented) oriented_.emplace_back(stands_for_.size());
    for (int i = 0; i < size; ++i) {
      const DartId dart = i % 2 == 0 ? order[i / 2] : DartId();
      add_edge(hub, VertexId(rim + i), dart);
      if (dart) attached_at_[dart] = VertexId(rim + i);
    }
    for (int i = 0; i < size; ++i) add_edge(VertexId(rim + i), VertexId(rim + (i + 1) % size));
    return VertexId(rim + size - 2);
  }

  void add_wheels(const Graph& graph, const Constraints& constraints, VertexId vertex) {
    std::vector<std::vector<DartId>> runs = runs_at(graph, constraints, vertex);
    if (runs.size() == 1) {
      add_wheel(vertex, runs[0], true);
    } else if (size_of(runs) == graph.degree(vertex)) {
      std::vector<DartId> order(graph.darts(vertex).begin(), graph.darts(vertex).end());
      std::iter_swap(order.begin() + 2, std::ranges::find(order, constraints.opposite[order[0]]));
      add_wheel(vertex, order, false);
    } else {
      for (const std::vector<DartId>& run : runs) {
        if (run.size() == 1) continue;
        std::vector<DartId> order = run;
        order.emplace_back();
        add_edge(vertex, add_wheel(VertexId(vertex_count_++), order, true), run.front());
        for (int i = 1; i < size_of(run); ++i) next_in_run_[run[i - 1]] = run[i];
      }
    }
  }

  int vertex_count_;
  EdgeList edges_;
  IdVector<DartId, DartId> stands_for_;  ///< a dart of the graph, and the rest of its run
  IdVector<DartId, DartId> next_in_run_;
  IdVector<DartId, VertexId> attached_at_;
  std::vector<DartId> oriented_;
};

/// The core as the wishes order it, if they leave no choice.
std::optional<PlaneGraph> as_given(const Graph& graph, const Constraints& constraints, const Core& core) {
  PlaneGraph plane(graph);
  for (const VertexId vertex : graph.vertices()) {
    for (const DartId dart : graph.darts(vertex)) {
      if (core.has[edge_of(dart)]) plane.place(dart);
    }
    if (plane.degree(vertex) <= 2) continue;
    if (!is_fixed(graph, constraints, vertex)) return std::nullopt;
    plane.set_rotation(vertex, runs_at(graph, constraints, vertex).front());
  }
  return plane;
}

std::optional<PlaneGraph> by_planarity_test(const Graph& graph, const Constraints& constraints, const Core& core) {
  const WheeledCore expanded(graph, constraints, core);
  std::optional<Rotations> rotations = planar_rotations(expanded.vertex_count(), expanded.edges());
  if (!rotations) return std::nullopt;
  if (!expanded.oriented_wheels().empty()) {
    PlaneGraph wheeled(Graph(expanded.vertex_count(), expanded.edges()));
    for (const VertexId vertex : wheeled.vertices()) wheeled.set_rotation(vertex, (*rotations)[vertex]);
    orient_wheels(wheeled, expanded.oriented_wheels());
    for (const VertexId vertex : graph.vertices()) (*rotations)[vertex] = wheeled.rotation(vertex);
  }
  PlaneGraph plane(graph);
  for (const VertexId vertex : graph.vertices()) expanded.place_originals((*rotations)[vertex], plane);
  return plane;
}

}  // namespace

std::optional<PlaneGraph> embed(const Graph& graph, const Constraints& constraints, const Core& core) {
  std::optional<PlaneGraph> plane = as_given(graph, constraints, core);
  if (!plane) plane = by_planarity_test(graph, constraints, core);
  if (plane && is_plane(*plane) && allows(graph, constraints, *plane)) return plane;
  return std::nullopt;
}

}  // namespace fewlines
