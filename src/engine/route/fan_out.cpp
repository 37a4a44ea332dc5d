#include "engine/route/fan_out.hpp"

#include <algorithm>
#include <array>

namespace fewlines {
namespace {

constexpr auto across_axis(Heading heading) { return is_horizontal(heading) ? &Point::y : &Point::x; }

/// Clockwise runs to the right along the top, and up the left side.
constexpr bool counts_up(Heading side) { return side == Heading::north || side == Heading::west; }

/// The darts are sorted, so the first or the last one is bent.
bool is_joined_fork(const Graph& graph, const Drawing& cells, const std::vector<std::pair<int, DartId>>& trunk) {
  return trunk.size() > 1 && std::ranges::all_of(trunk, [&](const auto& entry) {
           const DartId bent = (trunk.front().first != 0 ? trunk.front() : trunk.back()).second;
           return entry.second == bent ||
                  (graph.target(entry.second) != graph.target(bent) && are_in_one_fork(cells, entry.second, bent));
         });
}

void fan_out_across(const Graph& graph, const Drawing& cells, VertexId vertex, Heading way, const MayJoin& may_join,
                    Tracks& tracks) {
  std::array<std::vector<std::pair<int, DartId>>, 2> sides;
  for (const DartId dart : graph.darts(vertex)) {
    if (cells.edges[edge_of(dart)].empty()) continue;
    const Heading side = heading_of(cells, dart);
    if (is_horizontal(side) != is_horizontal(way)) continue;
    const int place = place_in_trunk(cells.edges[edge_of(dart)], is_forward(dart));
    sides[side == way ? 0 : 1].emplace_back(counts_up(side) ? place : -place, dart);
  }
  std::array<int, 2> lowest{};
  std::array<bool, 2> is_held{};
  for (const int side : {0, 1}) {
    std::ranges::sort(sides[side]);
    if (may_join && may_join(vertex, turned_right(way, 2 * side)) && is_joined_fork(graph, cells, sides[side]))
      sides[side] = {{0, sides[side].front().second}};
    const auto straight = std::ranges::find(sides[side], 0, &std::pair<int, DartId>::first);
    is_held[side] = straight != sides[side].end();
    lowest[side] = -(is_held[side] ? static_cast<int>(straight - sides[side].begin()) : (size_of(sides[side]) - 1) / 2);
  }
  if (is_held[0] != is_held[1]) {
    const int held = is_held[0] ? 0 : 1;
    lowest[1 - held] = lowest[held] + (size_of(sides[held]) - size_of(sides[1 - held])) / 2;
  }
  for (const int side : {0, 1}) {
    for (const auto& [place, dart] : sides[side]) tracks[dart] = lowest[side]++;
  }
}

}  // namespace

int place_in_trunk(std::span<const Point> route, bool at_source) {
  constexpr int outermost = 1 << 30;
  const auto point = [&](int index) { return route[at_source ? index : route.size() - 1 - index]; };
  if (route.size() == 2) return 0;
  const bool turns_right = heading_between(point(1), point(2)) == turned_right(heading_between(point(0), point(1)), 1);
  return (turns_right ? 1 : -1) * (outermost - steps_between(point(0), point(1)));
}

TrackedDrawing fanned_out(const Graph& graph, Drawing cells, const MayJoin& may_join) {
  Tracks tracks(graph.dart_count());
  for (const VertexId vertex : graph.vertices()) {
    for (const Heading way : {Heading::north, Heading::east})
      fan_out_across(graph, cells, vertex, way, may_join, tracks);
  }
  return on_tracks(graph, std::move(cells), tracks);
}

Box span_of_tracks(const Graph& graph, const Drawing& cells, const Tracks& tracks, VertexId vertex) {
  Box box;
  std::array<bool, 2> is_set{};
  for (const DartId dart : graph.darts(vertex)) {
    if (cells.edges[edge_of(dart)].empty()) continue;
    const Heading side = heading_of(cells, dart);
    const auto axis = across_axis(side);
    const bool is_first = !std::exchange(is_set[is_horizontal(side) ? 0 : 1], true);
    box.low.*axis = is_first ? tracks[dart] : std::min(box.low.*axis, tracks[dart]);
    box.high.*axis = is_first ? tracks[dart] : std::max(box.high.*axis, tracks[dart]);
  }
  return box;
}

TrackedDrawing on_tracks(const Graph& graph, Drawing cells, const Tracks& tracks) {
  if (std::all_of(tracks.begin(), tracks.end(), [](int track) { return track == 0; })) return {std::move(cells)};
  Drawing offsets = zero_offsets(cells);
  for (const VertexId vertex : graph.vertices())
    offsets.vertices[vertex] = span_of_tracks(graph, cells, tracks, vertex);
  for (const DartId dart : graph.darts()) {
    if (cells.edges[edge_of(dart)].empty()) continue;
    const Heading side = heading_of(cells, dart);
    std::vector<Point>& route = offsets.edges[edge_of(dart)];
    Point& end = is_forward(dart) ? route.front() : route.back();
    Point& next = is_forward(dart) ? route[1] : route.end()[-2];
    end.*across_axis(side) = next.*across_axis(side) = tracks[dart];
    end = on_side(offsets.vertices[graph.origin(dart)], side, end);
  }
  return {std::move(cells), std::move(offsets)};
}

Tracks tracks_in(const Graph& graph, const TrackedDrawing& drawing) {
  Tracks tracks(graph.dart_count());
  for (const DartId dart : graph.darts()) {
    if (drawing.has_tracks())
      tracks[dart] = port_of(drawing.offsets, dart).*across_axis(heading_of(drawing.cells, dart));
  }
  return tracks;
}

}  // namespace fewlines
