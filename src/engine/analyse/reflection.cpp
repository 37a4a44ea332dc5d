#include "engine/analyse/reflection.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "base/likeness.hpp"
#include "base/random.hpp"

namespace fewlines {
namespace {

constexpr int tries_for_reflections = 24;
constexpr int steps_of_a_try = 40;  ///< for each vertex
constexpr int most_reflections = 4;

class ImageSearch {
 public:
  ImageSearch(const Graph& graph, const Likeness& kinds, const std::map<std::pair<VertexId, VertexId>, int>& looks,
              bool is_orthogonal)
      : graph_(graph), kinds_(kinds), looks_(looks), is_orthogonal_(is_orthogonal), image_(graph.vertex_count()) {}

  /// Takes the vertices as a depth-first walk meets them, so that a wrong choice shows soon.
  std::optional<Images> run(VertexId start, Random& random) {
    walk_from(start, random);
    std::vector<std::pair<int, std::vector<VertexId>>> choices{{0, candidates(0, random)}};
    for (int steps = steps_of_a_try * graph_.vertex_count(); steps > 0 && !choices.empty(); --steps) {
      auto& [position, left] = choices.back();
      const VertexId vertex = order_[position].first;
      if (const VertexId old = image_[vertex]) image_[vertex] = image_[old] = {};
      if (left.empty()) {
        choices.pop_back();
        continue;
      }
      const VertexId image = image_[vertex] = left.back();
      image_[image] = vertex;
      left.pop_back();
      if (!agrees(vertex) || !agrees(image)) continue;
      int next = position;
      while (next < size_of(order_) && image_[order_[next].first]) ++next;
      if (next == size_of(order_)) return image_;
      choices.emplace_back(next, candidates(next, random));
    }
    return std::nullopt;
  }

 private:
  void walk_from(VertexId start, Random& random) {
    IdVector<VertexId, bool> is_seen(graph_.vertex_count());
    for (std::vector<std::pair<VertexId, VertexId>> pending{{start, {}}}; !pending.empty();) {
      const auto [vertex, parent] = pending.back();
      pending.pop_back();
      if (is_seen[vertex]) continue;
      is_seen[order_.emplace_back(vertex, parent).first] = true;
      std::vector<DartId> darts(graph_.darts(vertex).begin(), graph_.darts(vertex).end());
      random.shuffle(darts);
      for (const DartId dart : darts) pending.emplace_back(graph_.target(dart), vertex);
    }
  }

  std::vector<VertexId> candidates(int position, Random& random) const {
    const auto [vertex, parent] = order_[position];
    std::vector<VertexId> found;
    for (const VertexId other : graph_.vertices()) {
      if (!image_[other] && kinds_[other] == kinds_[vertex] && (!parent || looks_.contains({image_[parent], other})))
        found.push_back(other);
    }
    random.shuffle(found);
    // A hub is most even with an edge on each side.
    const auto self = std::ranges::find(found, vertex);
    if (self != found.end() && parent && graph_.is_box(parent)) std::swap(*self, found.back());
    return found;
  }

  /// A vertex on the axis has two edges along it at most, and a point has one on each hand.
  bool has_sides_left(VertexId vertex) const {
    int along = 0;
    int across = 0;
    for (const DartId dart : graph_.darts(vertex)) {
      if (const VertexId next = graph_.target(dart); image_[next]) ++(image_[next] == next ? along : across);
    }
    return image_[vertex] != vertex || (along <= 2 && (across <= 2 || !is_orthogonal_ || graph_.is_box(vertex)));
  }

  bool agrees(VertexId vertex) const {
    return has_sides_left(vertex) && std::ranges::all_of(graph_.darts(vertex), [&](DartId dart) {
             const VertexId next = graph_.target(dart);
             const auto edge = looks_.find({image_[vertex], image_[next]});
             return !image_[next] ||
                    (edge != looks_.end() && edge->second == looks_.at({vertex, next}) && has_sides_left(next));
           });
  }

  const Graph& graph_;
  const Likeness& kinds_;
  const std::map<std::pair<VertexId, VertexId>, int>& looks_;
  bool is_orthogonal_;
  Images image_;
  std::vector<std::pair<VertexId, VertexId>> order_;  ///< each with its parent
};

/// Empty if some part would have to lie on both hands.
IdVector<VertexId, bool> half_of(const Graph& graph, const Images& image) {
  IdVector<VertexId, bool> is_in_half(graph.vertex_count());
  const auto keeps_hand = [&](DartId dart) {
    return image[graph.target(dart)] != graph.target(dart) && image[graph.target(dart)] != graph.origin(dart);
  };
  for (const VertexId start : graph.vertices()) {
    if (image[start] == start) is_in_half[start] = true;
    if (is_in_half[start] || is_in_half[image[start]]) continue;
    const IdVector<VertexId, bool> is_reached = reached_from(graph, {start}, keeps_hand);
    if (is_reached[image[start]]) return {};
    for (const VertexId vertex : graph.vertices()) is_in_half[vertex] = is_in_half[vertex] || is_reached[vertex];
  }
  return is_in_half;
}

/// From one end, each time to the nearest that is left, and along a path on the axis to its end. Too short if those
/// paths close a cycle.
std::vector<VertexId> axis_of(const Graph& graph, const Reflection& reflection) {
  const Images& image = reflection.image;
  std::set<VertexId> left;
  for (const DartId dart : graph.darts()) {
    const VertexId vertex = graph.origin(dart);
    if (reflection.is_in_half[vertex] && (image[vertex] == vertex || image[vertex] == graph.target(dart)))
      left.insert(vertex);
  }
  const auto ways_on = [&](VertexId vertex) {
    std::vector<VertexId> ways;
    for (const DartId dart : graph.darts(vertex)) {
      const VertexId next = graph.target(dart);
      if (image[vertex] == vertex && image[next] == next && left.contains(next)) ways.push_back(next);
    }
    return ways;
  };
  const auto ends_by_distance = [&](VertexId start) {
    std::vector order{start};
    std::set seen{start};
    for (int i = 0; i < size_of(order); ++i) {
      for (const DartId dart : graph.darts(order[i])) {
        if (reflection.is_in_half[graph.target(dart)] && seen.insert(graph.target(dart)).second)
          order.push_back(graph.target(dart));
      }
    }
    std::erase_if(order, [&](VertexId vertex) { return !left.contains(vertex) || ways_on(vertex).size() > 1; });
    return order;
  };
  std::vector<VertexId> axis;
  std::vector<VertexId> next = ends_by_distance(*left.begin());
  for (std::ranges::reverse(next); !next.empty();) {
    left.erase(axis.emplace_back(next.front()));
    next = ways_on(axis.back());
    if (next.empty()) next = ends_by_distance(axis.back());
  }
  return left.empty() ? axis : std::vector<VertexId>();
}

}  // namespace

std::vector<Images> involutions_of(const Subproblem& part, bool is_orthogonal) {
  const Graph& graph = part.graph;
  IdVector<VertexId, int> outlines;
  for (const Problem::VertexFacts& vertex : part.problem.vertices) outlines.add(vertex.outline);
  IdVector<DartId, int> ways;
  std::map<std::pair<VertexId, VertexId>, int> looks;
  for (const DartId dart : graph.darts()) {
    const Arrows arrows = part.problem.edges[edge_of(dart)].arrows;
    ways.add(!arrows.is_one_way() ? 0 : arrows.at_target == is_forward(dart) ? 1 : 2);
    if (!looks.try_emplace({graph.origin(dart), graph.target(dart)}, ways[dart]).second) return {};
  }
  const Likeness kinds = likeness_of(graph, outlines, ways);
  if (std::ranges::max(kinds).index + 1 == graph.vertex_count()) return {};
  const KindId rarest = std::ranges::min(kinds, {}, [&](KindId kind) { return std::ranges::count(kinds, kind); });
  const VertexId start(static_cast<int>(std::ranges::find(kinds, rarest) - kinds.begin()));

  std::vector<Images> found;
  Random random(1);
  for (int attempt = 0; attempt < tries_for_reflections; ++attempt) {
    if (std::optional<Images> image = ImageSearch(graph, kinds, looks, is_orthogonal).run(start, random))
      found.push_back(std::move(*image));
  }
  return found;
}

std::vector<Reflection> reflections_of(const Subproblem& part) {
  const Graph& graph = part.graph;
  std::map<std::pair<int, int>, Reflection, std::greater<>> found;
  for (const Images& image : involutions_of(part, true)) {
    Reflection reflection{image, half_of(graph, image), {}};
    int fixed = 0;
    for (const VertexId vertex : graph.vertices()) fixed += reflection.image[vertex] == vertex ? 1 : 0;
    if (reflection.is_in_half.empty() || fixed == graph.vertex_count()) continue;
    reflection.axis = axis_of(graph, reflection);
    // An edge across the axis has to be straight, which is likelier to cost something.
    const int crossing = size_of(reflection.axis) - fixed;
    if (!reflection.axis.empty()) found.try_emplace({-crossing, fixed}, std::move(reflection));
  }
  std::vector<Reflection> reflections;
  for (auto& [fixed, reflection] : found) {
    if (size_of(reflections) < most_reflections) reflections.push_back(std::move(reflection));
  }
  return reflections;
}

}  // namespace fewlines
