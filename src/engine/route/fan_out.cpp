#include "engine/route/fan_out.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace fewlines {
namespace {

constexpr auto across_axis(Heading heading) { return is_horizontal(heading) ? &Point::y : &Point::x; }

/// Clockwise runs to the right along the top, and up the left side.
constexpr bool counts_up(Heading side) { return side == Heading::north || side == Heading::west; }

/// The darts that share a track.
struct Strand {
  std::pair<int, int> place;  ///< in the trunk, and among edges that run side by side
  std::vector<DartId> darts;

  bool is_straight() const { return place.first == 0; }
};

/// From the lowest track up.
std::vector<Strand> strands_on(const Graph& graph, const Drawing& cells, VertexId vertex, Heading side,
                               const MayJoin& may_join, bool has_lanes) {
  const int sign = counts_up(side) ? 1 : -1;
  std::vector<Strand> strands;
  for (const DartId dart : graph.darts(vertex)) {
    const std::vector<Point>& route = cells.edges[edge_of(dart)];
    if (route.empty() || heading_of(cells, dart) != side) continue;
    const int lane = vertex < graph.target(dart) ? dart.index : -dart.index;
    strands.push_back({{sign * place_in_trunk(route, is_forward(dart)), has_lanes ? sign * lane : dart.index}, {dart}});
  }
  if (may_join && strands.size() > 1) {
    // A bent one goes first, since a straight one may fork with several that do not fork with each other.
    std::ranges::stable_sort(strands, {}, &Strand::is_straight);
    std::vector<Strand> joined;
    for (Strand& strand : strands) {
      const auto same = std::ranges::find_if(
          joined, [&](const Strand& other) { return may_join(cells, other.darts.front(), strand.darts.front()); });
      if (same != joined.end()) same->darts.push_back(strand.darts.front());
      if (same != joined.end() && strand.is_straight()) same->place = strand.place;
      if (same == joined.end()) joined.push_back(std::move(strand));
    }
    strands = std::move(joined);
  }
  std::ranges::sort(strands, {}, &Strand::place);
  return strands;
}

void fan_out_across(const std::array<std::vector<Strand>, 2>& sides, bool centres_sides, Tracks& tracks) {
  std::array<int, 2> lowest{};
  std::array<int, 2> straight{};
  // Every second track, so that an even number of edges has a middle too.
  const int stride = centres_sides ? 2 : 1;
  for (const int side : {0, 1}) {
    const std::vector<Strand>& strands = sides[side];
    straight[side] = static_cast<int>(std::ranges::count_if(strands, &Strand::is_straight));
    const int before = static_cast<int>(std::ranges::find_if(strands, &Strand::is_straight) - strands.begin());
    const int centred = straight[side] > 0 ? straight[side] : size_of(strands);
    lowest[side] = -stride * (straight[side] > 0 ? before : 0) - stride * (centred - 1) / 2;
  }
  if ((straight[0] > 0) != (straight[1] > 0)) {
    const int held = straight[0] > 0 ? 0 : 1;
    const int slack = stride * (size_of(sides[held]) - size_of(sides[1 - held]));
    lowest[1 - held] = centres_sides ? std::clamp(lowest[1 - held], lowest[held] + std::min(slack, 0),
                                                  lowest[held] + std::max(slack, 0))
                                     : lowest[held] + slack / 2;
  }
  for (const int side : {0, 1}) {
    for (const Strand& strand : sides[side]) {
      for (const DartId dart : strand.darts) tracks[dart] = lowest[side];
      lowest[side] += stride;
    }
  }
}

}  // namespace

bool are_forking(const Graph& graph, const Drawing& cells, DartId one, DartId other) {
  return graph.target(one) != graph.target(other) && are_in_one_fork(cells, one, other);
}

int place_in_trunk(std::span<const Point> route, bool at_source) {
  const auto point = [&](int index) { return route[at_source ? index : route.size() - 1 - index]; };
  if (route.size() == 2) return 0;
  const bool turns_right = heading_between(point(1), point(2)) == turned_right(heading_between(point(0), point(1)), 1);
  return place_in_trunk(turns_right, steps_between(point(0), point(1)));
}

TrackedDrawing fanned_out(const Graph& graph, Drawing cells, const MayJoin& may_join, bool centres_sides,
                          const FieldPlaces& fields) {
  Tracks tracks(graph.dart_count());
  for (const VertexId vertex : graph.vertices()) {
    for (const Heading way : {Heading::north, Heading::east})
      fan_out_across({strands_on(graph, cells, vertex, way, may_join, centres_sides),
                      strands_on(graph, cells, vertex, opposite(way), may_join, centres_sides)},
                     centres_sides, tracks);
  }
  put_in_field_order(graph, cells, fields, tracks);
  return on_tracks(graph, std::move(cells), tracks);
}

void put_in_field_order(const Graph& graph, const Drawing& cells, const FieldPlaces& fields, Tracks& tracks) {
  std::map<std::pair<VertexId, Heading>, std::vector<DartId>> sides;
  for (const DartId dart : fields.ids()) {
    if (!cells.edges[edge_of(dart)].empty()) sides[{graph.origin(dart), heading_of(cells, dart)}].push_back(dart);
  }
  for (const auto& [place, darts] : sides) {
    const Heading side = place.second;
    // Joined edges share a track, and go on doing so.
    std::map<int, int> field_on;
    for (const DartId dart : darts)
      field_on.try_emplace(tracks[dart], (counts_up(side) ? 1 : -1) * fields[dart].along(side));
    std::vector<std::pair<int, int>> order(field_on.begin(), field_on.end());
    std::ranges::stable_sort(order, {}, &std::pair<int, int>::second);
    std::map<int, int> traded;
    for (const auto& [track, field] : field_on) traded.emplace(order[traded.size()].first, track);
    const auto straight =
        std::ranges::find_if(darts, [&](DartId dart) { return cells.edges[edge_of(dart)].size() == 2; });
    const int shift = straight == darts.end() ? 0 : tracks[*straight] - traded[tracks[*straight]];
    for (const DartId dart : darts) tracks[dart] = traded[tracks[dart]] + shift;
  }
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
