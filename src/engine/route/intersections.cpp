#include "engine/route/intersections.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <tuple>

#include "base/limits.hpp"
#include "engine/grid/bundles.hpp"

namespace fewlines {
namespace {

/// A closed interval of a grid line, in half steps.
struct Stretch {
  int line;
  int low;
  int high;
  EdgeId edge;
  VertexId vertex;

  auto operator<=>(const Stretch&) const = default;
};

std::vector<Stretch> stretches_along(Heading way, const Drawing& drawing) {
  const auto turned = [&](Point point) { return is_horizontal(way) ? point : Point{point.y, point.x}; };
  std::vector<Stretch> stretches;
  for (const VertexId vertex : drawing.vertices.ids()) {
    const Box box{turned(drawing.vertices[vertex].low), turned(drawing.vertices[vertex].high)};
    for (int line = box.low.y; line <= box.high.y; ++line)
      stretches.push_back({line, 2 * box.low.x, 2 * box.high.x, {}, vertex});
  }
  for (const EdgeId edge : drawing.edges.ids()) {
    const std::vector<Point>& route = drawing.edges[edge];
    for (int i = 1; i < size_of(route); ++i) {
      const Point from = turned(route[i - 1]);
      const Point to = turned(route[i]);
      if (from.y != to.y) continue;
      const int sign = from.x < to.x ? 1 : -1;
      const int start = 2 * from.x + (i == 1 ? sign : 0);
      const int end = 2 * to.x - (i + 1 == size_of(route) ? sign : 0);
      stretches.push_back({from.y, std::min(start, end), std::max(start, end), edge, {}});
    }
  }
  std::ranges::sort(stretches);
  return stretches;
}

bool share_a_vertex(const Graph& graph, EdgeId first, EdgeId second) {
  const auto ends_at = [&](DartId dart) {
    return graph.origin(dart) == graph.origin(forward(second)) || graph.origin(dart) == graph.target(forward(second));
  };
  return ends_at(forward(first)) || ends_at(backward(first));
}

}  // namespace

bool are_in_one_fork(const Drawing& drawing, DartId a, DartId b) {
  const auto is_straight = [&](DartId dart) { return drawing.edges[edge_of(dart)].size() == 2; };
  const auto shifts = [&](DartId dart) {
    return drawing.edges[edge_of(dart)].size() == 4 &&
           heading_of(drawing, reversed(dart)) == opposite(heading_of(drawing, dart));
  };
  if (port_of(drawing, a) != port_of(drawing, b) || heading_of(drawing, a) != heading_of(drawing, b)) return false;
  const auto is_listed = [&](DartId dart) { return drawing.edges[edge_of(dart)].size() == 3; };
  if (is_listed(a) && is_listed(b)) return heading_of(drawing, reversed(a)) == heading_of(drawing, reversed(b));
  if (is_straight(a)) std::swap(a, b);
  return shifts(a) && (is_straight(b) || (shifts(b) && first_length(drawing, a) == first_length(drawing, b)));
}

std::vector<Collision> collisions_in(const Graph& graph, const Drawing& drawing, Overlaps allowed) {
  std::vector<Collision> collisions;
  Bundles bundles;
  const auto may_overlap = [&](EdgeId first, EdgeId second) {
    if (allowed == Overlaps::none) return false;
    if (allowed == Overlaps::at_shared_vertices && share_a_vertex(graph, first, second)) return true;
    if (bundles.empty()) bundles = sound_bundles_in(graph, drawing);
    return first != second && bundles[first] && bundles[first] == bundles[second];
  };
  for (const Heading way : {Heading::east, Heading::north}) {
    const std::vector<Stretch> stretches = stretches_along(way, drawing);
    std::array<const Stretch*, 2> farthest{};  // of the edges so far, and of the vertices
    for (const Stretch& stretch : stretches) {
      for (const Stretch* other : farthest) {
        if (other == nullptr || other->line != stretch.line || other->high < stretch.low) continue;
        if (stretch.edge && other->edge && may_overlap(stretch.edge, other->edge)) continue;
        const auto [first_edge, last_edge] = std::minmax(stretch.edge, other->edge);
        const auto [first_vertex, last_vertex] = std::minmax(stretch.vertex, other->vertex);
        collisions.push_back({{last_edge, first_edge}, {last_vertex, first_vertex}});
      }
      const Stretch*& own = farthest[stretch.edge ? 0 : 1];
      if (own == nullptr || own->line != stretch.line || own->high < stretch.high) own = &stretch;
    }
  }
  return collisions;
}

std::vector<PieceCrossing> crossings_in(const Drawing& drawing) {
  enum Kind { closes, runs_across, opens };
  std::vector<std::tuple<int, Kind, int, int, EdgePiece>> events;
  for (const EdgeId edge : drawing.edges.ids()) {
    const std::vector<Point>& route = drawing.edges[edge];
    for (int i = 0; i + 1 < size_of(route); ++i) {
      const auto [low, high] = spanning(route[i], route[i + 1]);
      if (steps_between(low, high) < 2) continue;
      events.emplace_back(low.y, low.y == high.y ? runs_across : opens, low.x, high.x, EdgePiece{edge, i});
      if (low.y != high.y) events.emplace_back(high.y, closes, low.x, high.x, EdgePiece{edge, i});
    }
  }
  std::ranges::sort(events);
  std::vector<PieceCrossing> crossings;
  std::multimap<int, EdgePiece> vertical;
  Bundles bundles;
  Point done{0, std::numeric_limits<int>::min()};  // joined edges cross a piece once
  for (const auto& [y, kind, left, right, piece] : events) {
    if (kind == opens) vertical.emplace(left, piece);
    if (kind == closes)
      vertical.erase(
          std::find(vertical.lower_bound(left), vertical.end(), std::pair<const int, EdgePiece>(left, piece)));
    if (kind != runs_across || size_of(crossings) > limits::crossings) continue;
    for (auto other = vertical.upper_bound(done.y == y ? std::max(left, done.x) : left);
         other != vertical.end() && other->first < right; ++other) {
      if (std::exchange(done, {other->first, y}) == Point{other->first, y}) continue;
      if (bundles.empty()) bundles = bundles_in(drawing);
      if (!bundles[piece.edge] || bundles[piece.edge] != bundles[other->second.edge])
        crossings.push_back({done, piece, other->second});
    }
  }
  std::ranges::sort(crossings, {}, &PieceCrossing::at);
  return crossings;
}

}  // namespace fewlines
