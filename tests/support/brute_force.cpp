#include "support/brute_force.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <set>

#include "base/disjoint_sets.hpp"

namespace fewlines::testing {
namespace {

constexpr int unreachable = 100;

/// Counts through all tuples with each digit from 1 to `most`. False after the last.
bool next_tuple(std::vector<int>& digits, int most) {
  for (int& digit : digits) {
    if (++digit <= most) return true;
    digit = 1;
  }
  return false;
}

/// Each bend carries one right angle from a face to its neighbour.
class BendCounter {
 public:
  BendCounter(const PlaneGraph& plane, const Faces& faces)
      : distance_(faces.count(), std::vector(faces.count(), unreachable)) {
    for (const DartId dart : plane.darts())
      distance_[faces.left_of[dart].index][faces.left_of[plane.twin(dart)].index] = 1;
    for (int via = 0; via < faces.count(); ++via) {
      for (std::vector<int>& row : distance_) {
        for (int to = 0; to < faces.count(); ++to) row[to] = std::min(row[to], row[via] + distance_[via][to]);
      }
    }
  }

  /// Recurses once for each right angle to spare.
  int fewest(const std::vector<int>& surplus) {
    const auto giver = std::ranges::find_if(surplus, [](int amount) { return amount > 0; }) - surplus.begin();
    if (giver == size_of(surplus)) return 0;
    if (const auto known = known_.find(surplus); known != known_.end()) return known->second;
    int best = unreachable;
    for (int taker = 0; taker < size_of(surplus); ++taker) {
      if (surplus[taker] >= 0) continue;
      std::vector<int> rest = surplus;
      --rest[giver];
      ++rest[taker];
      best = std::min(best, distance_[giver][taker] + fewest(rest));
    }
    return known_[surplus] = best;
  }

 private:
  std::vector<std::vector<int>> distance_;
  std::map<std::vector<int>, int> known_;
};

/// The coordinates of a cycle's vertices along one axis, for each choice of lengths that closes it.
std::vector<std::vector<int>> closing_coordinates(const std::vector<Heading>& headings, bool horizontal, int longest) {
  std::vector<std::vector<int>> all;
  std::vector<int> lengths(std::ranges::count(headings, horizontal, is_horizontal), 1);
  do {
    std::vector<int> coordinates{0};
    auto length = lengths.begin();
    for (const Heading heading : headings) {
      const int way = horizontal ? step(heading).x : step(heading).y;
      coordinates.push_back(coordinates.back() + (way == 0 ? 0 : way * *length++));
    }
    if (coordinates.back() == 0) all.push_back(coordinates);
  } while (next_tuple(lengths, longest));
  return all;
}

/// Bends carry right angles across the edges that are not `straight`, so only the sum over such a region counts.
bool can_be_drawn(const PlaneGraph& plane, const Faces& faces, const IdVector<DartId, int>& angles, unsigned straight) {
  DisjointSets regions(faces.count());
  for (const DartId dart : plane.darts()) {
    if ((straight >> edge_of(dart).index & 1U) == 0)
      regions.unite(faces.left_of[dart].index, faces.left_of[plane.twin(dart)].index);
  }
  std::vector<int> surplus(faces.count());
  for (int face = 0; face < faces.count(); ++face) surplus[regions.find(face)] -= 4;
  for (const DartId dart : plane.darts()) surplus[regions.find(faces.left_of[dart].index)] += 2 - angles[dart];
  // The one region that does not balance holds the outer face.
  return std::ranges::count(surplus, 0) == faces.count() - 1;
}

/// The vertices on each segment, as bits.
std::set<unsigned> segments_with(const PlaneGraph& plane, const IdVector<DartId, int>& angles, unsigned straight) {
  DisjointSets joined(plane.dart_count());
  for (const DartId dart : plane.darts()) {
    if ((straight >> edge_of(dart).index & 1U) != 0) joined.unite(dart.index, plane.twin(dart).index);
    int turned = 0;
    for (DartId other = plane.next(dart); other != dart; other = plane.next(other)) {
      if ((turned += angles[other]) == 2) joined.unite(dart.index, other.index);
    }
  }
  std::vector<unsigned> vertices(plane.dart_count());
  for (const DartId dart : plane.darts()) vertices[joined.find(dart.index)] |= 1U << plane.origin(dart).index;
  return {vertices.begin(), vertices.end()};
}

/// Recurses once for each line.
bool covers(const std::set<unsigned>& segments, unsigned left, int lines) {
  return left == 0 || (lines > 0 && std::ranges::any_of(segments, [&](unsigned on) {
                         return (on >> std::countr_zero(left) & 1U) != 0 && covers(segments, left & ~on, lines - 1);
                       }));
}

}  // namespace

int fewest_lines_of_any_drawing(const Graph& graph) {
  const std::vector<std::vector<std::vector<int>>> angles_by_degree{
      {}, {{4}}, {{2, 2}, {1, 3}, {3, 1}}, {{2, 1, 1}, {1, 2, 1}, {1, 1, 2}}, {{1, 1, 1, 1}}};
  const auto has_choice = [&](VertexId vertex) { return graph.degree(vertex) == 2 || graph.degree(vertex) == 3; };
  int choosers = 0;
  for (const VertexId vertex : graph.vertices()) choosers += has_choice(vertex) ? 1 : 0;
  int fewest = graph.vertex_count();
  for (const PlaneGraph& plane : all_embeddings(graph)) {
    const Faces faces = faces_of(plane);
    std::vector<int> choices(choosers, 1);
    do {
      IdVector<DartId, int> angles(graph.dart_count());
      auto choice = choices.begin();
      for (const VertexId vertex : graph.vertices()) {
        const std::vector<int>& own = angles_by_degree[graph.degree(vertex)][has_choice(vertex) ? *choice++ - 1 : 0];
        for (int i = 0; i < size_of(own); ++i) angles[plane.rotation(vertex)[i]] = own[i];
      }
      const unsigned all_vertices = (1U << graph.vertex_count()) - 1;
      if (!covers(segments_with(plane, angles, ~0U), all_vertices, fewest - 1)) continue;
      for (unsigned straight = 0; straight < 1U << graph.edge_count(); ++straight) {
        while (can_be_drawn(plane, faces, angles, straight) &&
               covers(segments_with(plane, angles, straight), all_vertices, fewest - 1))
          --fewest;
      }
    } while (next_tuple(choices, 3));
  }
  return fewest;
}

std::vector<PlaneGraph> all_embeddings(const Graph& graph) {
  std::vector<std::vector<DartId>> orders;
  for (const VertexId vertex : graph.vertices())
    orders.emplace_back(graph.darts(vertex).begin(), graph.darts(vertex).end());
  const auto advance = [](std::vector<DartId>& order) { return std::next_permutation(order.begin() + 1, order.end()); };
  std::vector<PlaneGraph> embeddings;
  do {
    PlaneGraph plane(graph);
    for (const VertexId vertex : graph.vertices()) plane.set_rotation(vertex, orders[vertex.index]);
    if (is_plane(plane)) embeddings.push_back(plane);
  } while (std::ranges::any_of(orders, advance));
  return embeddings;
}

void Optima::include(const Optima& other) {
  segments_then_bends = std::min(segments_then_bends, other.segments_then_bends);
  bends_then_segments = std::min(bends_then_segments, other.bends_then_segments);
}

Optima optima_of(const PlaneGraph& plane, const Faces& faces, FaceId outer) {
  // The right angles before each dart, and the segments that end at the vertex.
  using Choice = std::pair<std::vector<int>, int>;
  const std::vector<std::vector<Choice>> by_degree{{},
                                                   {{{4}, 1}},
                                                   {{{2, 2}, 0}, {{1, 3}, 2}, {{3, 1}, 2}},
                                                   {{{2, 1, 1}, 1}, {{1, 2, 1}, 1}, {{1, 1, 2}, 1}},
                                                   {{{1, 1, 1, 1}, 0}}};
  std::vector<int> start(faces.count(), -4);
  start[outer.index] = 4;
  std::set<std::pair<std::vector<int>, int>> states{{start, 0}};
  for (const VertexId vertex : plane.vertices()) {
    const std::vector<DartId> darts = plane.rotation(vertex);
    for (const auto& [before, ends] : std::exchange(states, {})) {
      for (const auto& [angles, new_ends] : by_degree[darts.size()]) {
        std::vector<int> surplus = before;
        for (int i = 0; i < size_of(darts); ++i) surplus[faces.left_of[darts[i]].index] += 2 - angles[i];
        states.emplace(surplus, ends + new_ends);
      }
    }
  }
  BendCounter counter(plane, faces);
  Optima best;
  for (const auto& [surplus, ends] : states) {
    const int bends = counter.fewest(surplus);
    best.include({{ends / 2 + bends, bends}, {bends, ends / 2 + bends}});
  }
  return best;
}

int fewest_paths(const Graph& graph) {
  int most_edges = 0;
  for (unsigned chosen = 0; chosen < 1U << graph.edge_count(); ++chosen) {
    if (std::popcount(chosen) <= most_edges) continue;
    DisjointSets paths(graph.vertex_count());
    IdVector<VertexId, int> degree(graph.vertex_count());
    bool fits = true;
    for (const EdgeId edge : graph.edges()) {
      const VertexId a = graph.origin(forward(edge));
      const VertexId b = graph.target(forward(edge));
      if ((chosen >> edge.index & 1U) != 0)
        fits = fits && ++degree[a] <= 2 && ++degree[b] <= 2 && paths.unite(a.index, b.index);
    }
    if (fits) most_edges = std::popcount(chosen);
  }
  return graph.vertex_count() - most_edges;
}

int fewest_covering_segments(const Graph& graph, const LaidOut& laid_out) {
  std::vector<unsigned> reach(laid_out.segments.count);
  for (const EdgeId edge : graph.edges()) {
    const int last = size_of(laid_out.drawing.edges[edge]) - 2;
    reach[laid_out.segments.of(edge, 0).index] |= 1U << graph.origin(forward(edge)).index;
    reach[laid_out.segments.of(edge, last).index] |= 1U << graph.target(forward(edge)).index;
  }
  std::vector<int> fewest(1U << graph.vertex_count(), unreachable);
  fewest[0] = 0;
  for (unsigned covered = 0; covered < fewest.size(); ++covered) {
    for (const unsigned more : reach) fewest[covered | more] = std::min(fewest[covered | more], fewest[covered] + 1);
  }
  return fewest.back();
}

int most_alignments(const std::vector<Heading>& headings, int longest) {
  const int count = size_of(headings);
  const auto meet = [](Box a, Box b) {
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
  };
  const std::vector<std::vector<int>> all_ys = closing_coordinates(headings, false, longest);
  int most = 0;
  std::vector<Box> sides(count);
  for (const std::vector<int>& xs : closing_coordinates(headings, true, longest)) {
    for (const std::vector<int>& ys : all_ys) {
      for (int i = 0; i < count; ++i) sides[i] = spanning({xs[i], ys[i]}, {xs[i + 1], ys[i + 1]});
      bool simple = true;
      int pairs = 0;
      for (int a = 0; a < count && simple; ++a) {
        for (int b = a + 2; b < count - (a == 0 ? 1 : 0) && simple; ++b) {
          simple = !meet(sides[a], sides[b]);
          // The line between two vertices meets their four sides in its ends alone, and no other side.
          const Box sight = spanning({xs[a], ys[a]}, {xs[b], ys[b]});
          const Point half = step(heading_between(sight.low, sight.high));
          const Box between{sight.low * 2 + half, sight.high * 2 - half};
          const auto blocks = [&](Box side) { return meet({side.low * 2, side.high * 2}, between); };
          pairs += (sight.width() == 0 || sight.height() == 0) && std::ranges::none_of(sides, blocks) ? 1 : 0;
        }
      }
      if (simple) most = std::max(most, pairs);
    }
  }
  return most;
}

}  // namespace fewlines::testing
