#include "engine/propose/mirrored.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "engine/analyse/reflection.hpp"
#include "engine/cover/cover.hpp"
#include "engine/grid/mirror.hpp"
#include "engine/propose/free_layout.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/search/badness.hpp"

namespace fewlines {
namespace {

/// Beyond this a reader hardly sees the symmetry, and the searches take long.
constexpr int most_mirrored_vertices = 120;

/// One half, inside a cycle whose one straight side is the axis.
class HalfDrawer {
 public:
  HalfDrawer(const Subproblem& part, const Reflection& reflection)
      : graph_(part.graph),
        image_(reflection.image),
        is_in_half_(reflection.is_in_half),
        own_(graph_.vertex_count()),
        half_{part.problem.span} {
    half_.share = part.problem.share;
    for (const VertexId vertex : graph_.vertices()) {
      if (is_in_half_[vertex]) own_[vertex] = half_.vertices.add({});
    }
    for (const DartId dart : graph_.darts()) {
      const VertexId from = graph_.origin(dart);
      const VertexId to = graph_.target(dart);
      if (is_forward(dart) && own_[from] && own_[to]) join(own_[from], own_[to]);
    }
    std::vector cycle{half_.vertices.add({})};
    for (const VertexId vertex : reflection.axis) {
      cycle.push_back(image_[vertex] == vertex ? own_[vertex] : middle_[vertex] = half_.vertices.add({}));
      if (image_[vertex] != vertex) join(own_[vertex], cycle.back());
    }
    cycle.push_back(half_.vertices.add({}));
    for (int i = 1; i < size_of(cycle); ++i) axis_.push_back(join(cycle[i - 1], cycle[i]));
    const VertexId beyond = half_.vertices.add({});
    std::vector<DartId> outside = axis_;
    outside.insert(outside.end(), {join(cycle.back(), beyond), join(beyond, cycle.front())});
    half_.wishes = {{Wish::Kind::line, axis_, {}}, {Wish::Kind::outer, outside, {}}};
  }

  /// With the axis upright. Throws InputError if the half has no such drawing.
  Drawing reflected(const Goal& goal) const {
    Drawing half = draw_freely({.problem = half_, .graph = graph_of(half_)}, goal, {}).drawing.cells;
    const int turns = index_of(heading_of(half, axis_.front()));
    half = placed(std::move(half), false, turns);
    const auto on_hand = [](Point point, bool is_own) { return transformed(point, !is_own, 0); };
    Drawing whole;
    for (const VertexId vertex : graph_.vertices()) {
      const Point at = on_hand(half.vertices[own_[own_[vertex] ? vertex : image_[vertex]]].low, is_in_half_[vertex]);
      whole.vertices.add({at, at});
    }
    const auto route_of = [&](VertexId from, VertexId to, bool is_own) {
      const DartId dart = darts_.at({from, to});
      std::vector<Point> route = half.edges[edge_of(dart)];
      if (!is_forward(dart)) std::ranges::reverse(route);
      for (Point& point : route) point = on_hand(point, is_own);
      return route;
    };
    for (const EdgeId edge : graph_.edges()) {
      VertexId from = graph_.origin(forward(edge));
      VertexId to = graph_.target(forward(edge));
      const bool is_own = own_[from] && (own_[to] || image_[from] == to);
      if (!is_own) std::tie(from, to) = std::pair(image_[from], image_[to]);
      std::vector<Point> route = route_of(own_[from], image_[from] == to ? middle_.at(from) : own_[to], is_own);
      if (image_[from] == to) {
        route.pop_back();
        for (int i = size_of(route) - 1; i >= 0; --i) route.push_back(on_hand(route[i], false));
      }
      whole.edges.add(std::move(route));
    }
    return without_empty_lines(std::move(whole));
  }

 private:
  DartId join(VertexId from, VertexId to) {
    const auto [dart, is_new] = darts_.try_emplace({from, to}, forward(EdgeId(half_.edges.size())));
    if (is_new) darts_[{to, from}] = backward(half_.edges.add({from, to, {}, {}}));
    return dart->second;
  }

  const Graph& graph_;
  const IdVector<VertexId, VertexId>& image_;
  const IdVector<VertexId, bool>& is_in_half_;
  IdVector<VertexId, VertexId> own_;  ///< in the half
  std::map<VertexId, VertexId> middle_;
  Problem half_;
  std::map<std::pair<VertexId, VertexId>, DartId> darts_;
  std::vector<DartId> axis_;
};

bool is_no_worse(const Graph& graph, Layout layout, const TrackedDrawing& tracked, const Proposal& best) {
  const Drawing drawing = spread_out(tracked);
  const Drawing old = spread_out(best.drawing);
  for (const VertexId vertex : graph.vertices()) {
    if (drawing.vertices[vertex].is_point() == graph.is_box(vertex)) return false;
  }
  return collisions_in(graph, drawing, Overlaps::none).empty() && crossings_in(drawing).empty() &&
         segments_of(graph, drawing).count <= segments_of(graph, old).count && bend_count(drawing) <= bend_count(old) &&
         (layout != Layout::cover || cover_size(graph, drawing) <= cover_size(graph, old, best.straight));
}

}  // namespace

Proposal mirrored_if_no_worse(const Subproblem& part, const Goal& goal, Proposal best) {
  const Graph& graph = part.graph;
  const auto is_sketched = [](const Problem::VertexFacts& vertex) { return vertex.at.has_value(); };
  if (graph.vertex_count() > most_mirrored_vertices || goal.effort == 0 || goal.align || goal.room ||
      best.fewest.crossings > 0 || !part.problem.wishes.empty() || part.problem.expression_edges > 0 ||
      std::ranges::any_of(part.problem.vertices, is_sketched) ||
      (goal.boxes == BoxStyle::stretch && graph.largest_degree() > point_degree) ||
      is_own_mirror_image(best.drawing.cells, Heading::east) || is_own_mirror_image(best.drawing.cells, Heading::north))
    return best;
  const Goal for_half{.layout = goal.layout == Layout::bends ? Layout::bends : Layout::segments,
                      .effort = goal.effort,
                      .corner_cost = goal.corner_cost,
                      .may_cross = false};
  for (const Reflection& reflection : reflections_of(part)) {
    try {
      TrackedDrawing drawing = fanned_out(graph, HalfDrawer(part, reflection).reflected(for_half), {}, true);
      if (is_no_worse(graph, goal.layout.value(), drawing, best))
        return {oriented(graph, {}, arrows_of(part), true, has_wide_hub(part), std::move(drawing)), {}, best.fewest};
    } catch (const InputError&) {
      continue;
    }
  }
  return best;
}

}  // namespace fewlines
