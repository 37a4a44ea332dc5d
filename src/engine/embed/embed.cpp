#include "engine/embed/embed.hpp"

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "engine/embed/moves.hpp"
#include "engine/embed/planarity.hpp"

namespace fewlines {
namespace {

constexpr int widest_pole = 2000;

struct Wheel {
  VertexId hub;
  DartId first_spoke;  ///< the spoke of the next edge must follow it clockwise
};

/// The core with wheels for the ordered vertices.
class Gadgets {
 public:
  Gadgets(const Graph& graph, const Constraints& constraints, const Core& core)
      : vertex_count_(graph.vertex_count()), attached_at_(graph.dart_count()), darts_at_(graph.vertex_count()) {
    for (const VertexId vertex : graph.vertices()) {
      for (const DartId dart : graph.darts(vertex)) {
        attached_at_[dart] = vertex;
        if (core.has[edge_of(dart)]) darts_at_[vertex].push_back(dart);
      }
      if (size_of(darts_at_[vertex]) > 2 && is_ordered(graph, constraints, vertex))
        add_wheels(graph, constraints, vertex);
    }
    for (const EdgeId edge : graph.edges()) {
      if (!core.has[edge]) continue;
      const DartId dart = forward(edge);
      if (attached_at_[dart] != attached_at_[reversed(dart)]) {
        add_edge(attached_at_[dart], attached_at_[reversed(dart)], {dart}, {reversed(dart)});
      } else {
        const VertexId middle(vertex_count_++);
        add_edge(attached_at_[dart], middle, {dart});
        add_edge(attached_at_[dart], middle, {reversed(dart)});
      }
    }
  }

  int vertex_count() const { return vertex_count_; }
  const EdgeList& edges() const { return edges_; }
  const std::vector<Wheel>& oriented_wheels() const { return oriented_; }

  std::vector<DartId> original_rotation(VertexId vertex, const std::vector<DartId>& clockwise) const {
    std::vector<DartId> darts;
    for (const DartId dart : clockwise) darts.insert(darts.end(), stands_for_[dart].begin(), stands_for_[dart].end());
    return darts.empty() ? darts_at_[vertex] : darts;
  }

 private:
  DartId add_edge(VertexId from, VertexId to, std::vector<DartId> at_from = {}, std::vector<DartId> at_to = {}) {
    edges_.emplace_back(from, to);
    const DartId dart = stands_for_.add(std::move(at_from));
    stands_for_.add(std::move(at_to));
    return dart;
  }

  /// An unset dart in `order` gets a place on the rim too, which is returned. Every second rim vertex stays free, so
  /// that nothing attached to two darts fits inside.
  VertexId add_wheel(VertexId hub, const std::vector<DartId>& order, bool oriented) {
    const int rim = vertex_count_;
    const int size = 2 * size_of(order);
    vertex_count_ += size;
    if (oriented) oriented_.push_back({hub, DartId(stands_for_.size())});
    for (int i = 0; i < size; ++i) {
      const DartId dart = i % 2 == 0 ? order[i / 2] : DartId();
      add_edge(hub, VertexId(rim + i), dart ? std::vector{dart} : std::vector<DartId>());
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
      std::vector<DartId> order = darts_at_[vertex];
      std::iter_swap(order.begin() + 2, std::ranges::find(order, constraints.opposite[order[0]]));
      add_wheel(vertex, order, false);
    } else {
      for (const std::vector<DartId>& run : runs) {
        if (run.size() == 1) continue;
        std::vector<DartId> order = run;
        order.emplace_back();
        add_edge(vertex, add_wheel(VertexId(vertex_count_++), order, true), run);
      }
    }
  }

  int vertex_count_;
  EdgeList edges_;
  IdVector<DartId, std::vector<DartId>> stands_for_;
  IdVector<DartId, VertexId> attached_at_;
  IdVector<VertexId, std::vector<DartId>> darts_at_;
  std::vector<Wheel> oriented_;
};

bool is_backwards(const PlaneGraph& plane, const Wheel& wheel) {
  return plane.next(wheel.first_spoke) != DartId(wheel.first_spoke.index + 2);
}

/// The parts that do not hold `root`. A search from the root enters a part's nearer vertex from outside.
std::vector<Part> parts_away_from(const PlaneGraph& plane, VertexId root) {
  IdVector<VertexId, int> rank(plane.vertex_count(), -1);
  IdVector<VertexId, DartId> way_back(plane.vertex_count());
  std::vector<VertexId> queue{root};
  rank[root] = 0;
  for (int i = 0; i < size_of(queue); ++i) {
    for (const DartId dart : plane.rotation(queue[i])) {
      if (rank[plane.target(dart)] >= 0) continue;
      rank[plane.target(dart)] = size_of(queue);
      way_back[plane.target(dart)] = plane.twin(dart);
      queue.push_back(plane.target(dart));
    }
  }
  std::vector<Part> parts = parts_of(plane, faces_of(plane), widest_pole).all;
  std::erase_if(parts, [&](const Part& part) {
    const bool near_first =
        part.at_cut_vertex() || rank[plane.origin(part.near.first)] < rank[plane.origin(part.far.first)];
    const Wedge entry = near_first ? part.near : part.far;
    return std::ranges::count(darts_of(plane, entry), way_back[plane.origin(entry.first)]) > 0;
  });
  return parts;
}

/// The wedge of darts that once stood in this order, and may since have been mirrored.
Wedge wedge_now(const PlaneGraph& plane, const std::vector<DartId>& darts) {
  if (darts.empty()) return {};
  const bool as_before = darts.size() == 1 || plane.next(darts[0]) == darts[1];
  return as_before ? Wedge{darts.front(), plane.next(darts.back())} : Wedge{darts.back(), plane.next(darts.front())};
}

/// The smallest part around a wheel holds the wheel's rigid component and what hangs from it. Those parts nest, so
/// flipping them from the largest down sets each wheel right, unless two in one component disagree.
void orient(PlaneGraph& plane, const std::vector<Wheel>& wheels) {
  if (is_backwards(plane, wheels.front())) plane.mirror_all();
  if (std::ranges::none_of(wheels, [&](const Wheel& wheel) { return is_backwards(plane, wheel); })) return;
  const std::vector<Part> parts = parts_away_from(plane, wheels.front().hub);
  using SizeAndPart = std::pair<int, int>;
  IdVector<VertexId, SizeAndPart> smallest(plane.vertex_count(), {plane.vertex_count(), -1});
  long long steps = 0;
  for (int i = 0; i < size_of(parts); ++i) {
    const std::vector<VertexId> inside = inside_of(plane, parts[i]);
    if ((steps += size_of(inside)) > limits::ordering_steps) {
      throw InputError({}, "this graph nests too deeply to have an order at only some of its vertices",
                       "give the order at every vertex, or at none");
    }
    for (const VertexId vertex : inside) smallest[vertex] = std::min(smallest[vertex], {size_of(inside), i});
  }
  struct Flip {
    Wheel wheel;
    std::vector<DartId> near;
    std::vector<DartId> far;
  };
  std::map<SizeAndPart, Flip, std::greater<>> flips;
  for (const Wheel& wheel : wheels) {
    const int part = smallest[wheel.hub].second;
    if (part >= 0)
      flips.try_emplace(smallest[wheel.hub],
                        Flip{wheel, darts_of(plane, parts[part].near), darts_of(plane, parts[part].far)});
  }
  for (const auto& [order, planned] : flips) {
    if (is_backwards(plane, planned.wheel))
      flip(plane, {wedge_now(plane, planned.near), wedge_now(plane, planned.far)});
  }
}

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
  const Gadgets gadgets(graph, constraints, core);
  std::optional<Rotations> rotations = planar_rotations(gadgets.vertex_count(), gadgets.edges());
  if (!rotations) return std::nullopt;
  if (!gadgets.oriented_wheels().empty()) {
    PlaneGraph wheeled(Graph(gadgets.vertex_count(), gadgets.edges()));
    for (const VertexId vertex : wheeled.vertices()) wheeled.set_rotation(vertex, (*rotations)[vertex]);
    orient(wheeled, gadgets.oriented_wheels());
    for (const VertexId vertex : graph.vertices()) (*rotations)[vertex] = wheeled.rotation(vertex);
  }
  PlaneGraph plane(graph);
  for (const VertexId vertex : graph.vertices())
    plane.set_rotation(vertex, gadgets.original_rotation(vertex, (*rotations)[vertex]));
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
