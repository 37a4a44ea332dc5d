#include "engine/propose/frozen_drawing.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/limits.hpp"
#include "engine/propose/given_drawing.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/frame_ends.hpp"
#include "engine/route/frames.hpp"
#include "engine/route/intersections.hpp"

namespace fewlines {
namespace {

/// No layout of ours comes near this sum of tracks and extents, and it keeps all coordinates in range.
constexpr long long most_lines = 100LL * limits::grid_span;

/// A vertex is no larger than its edges could make it, and is not both a bar and on tracks.
bool has_modest_boxes(const Graph& graph, const TrackedDrawing& drawing) {
  for (const VertexId vertex : graph.vertices()) {
    const Box bar = drawing.cells.vertices[vertex];
    const Box box = drawing.has_tracks() ? drawing.offsets.vertices[vertex] : Box();
    if (!bar.is_point() && drawing.has_tracks()) return false;
    if (std::max(box.width(), box.height()) > 2 * graph.degree(vertex) + 1) return false;
  }
  return true;
}

/// Each piece has a length and runs along a grid line.
bool is_orthogonal(const Drawing& drawing) {
  for (const std::vector<Point>& route : drawing.edges) {
    for (int i = 1; i < size_of(route); ++i) {
      if ((route[i - 1].x == route[i].x) == (route[i - 1].y == route[i].y)) return false;
    }
  }
  return true;
}

/// Whether edges end on their frames, and at points in the order of their fields.
bool has_sound_ends(const Problem& problem, const Graph& graph, const Nesting& nesting, const Drawing& cells,
                    const Tracks& tracks) {
  const FieldPlaces fields = field_places_of(problem.placings, graph.dart_count());
  for (const DartId dart : graph.darts()) {
    const VertexId vertex = graph.origin(dart);
    const GroupId group = nesting.group_of[vertex];
    if (!fields.empty() && fields[dart] != FieldPlace() && !cells.vertices[vertex].is_point()) return false;
    if (problem.vertices[vertex].is_frame_end &&
        !starts_on(cells.frames[group], port_of(cells, dart), heading_of(cells, dart),
                   nesting.holds(group, graph.target(dart))))
      return false;
  }
  Tracks in_order = tracks;
  put_in_field_order(graph, cells, fields, in_order);
  return in_order == tracks;
}

}  // namespace

std::optional<TrackedDrawing> frozen_drawing(const Problem& problem, const Graph& graph, const Drawing& given,
                                             Overlaps overlaps) {
  Drawing cells = given;
  Tracks tracks;
  long long lines = 0;
  for (const EdgeId id : graph.edges()) {
    const Problem::EdgeFacts& edge = problem.edges[id];
    cells.edges[id] =
        route_in_line(given.vertices[edge.source], given.edges[id], given.vertices[edge.target], edge.is_loop());
    if (cells.edges[id].empty()) return std::nullopt;
    for (const int track : edge.route.tracks.value_or(std::array{0, 0})) lines += std::abs(tracks[tracks.add(track)]);
  }
  for (const Box box : cells.vertices) lines += 10LL * (box.width() + box.height());
  if (lines > most_lines) return std::nullopt;
  const Nesting nesting = nesting_of(graph.vertex_count(), problem.placings);
  const auto is_clear = [&](Box frame) { return is_clear_of_routes(frame, cells); };
  if (fault_in_frames(nesting, cells, problem.shown_vertex_count()) ||
      !has_sound_ends(problem, graph, nesting, cells, tracks) ||
      !std::all_of(cells.frames.begin(), cells.frames.end(), is_clear))
    return std::nullopt;
  for (const EdgeId edge : graph.edges()) {
    if (cells.edges[edge].size() == 2 && tracks[forward(edge)] != tracks[backward(edge)]) return std::nullopt;
  }
  TrackedDrawing drawing = on_tracks(graph, placed(std::move(cells), false, 0), tracks);
  if (!has_modest_boxes(graph, drawing)) return std::nullopt;
  const Drawing spread = spread_out(drawing);
  if (!is_orthogonal(spread) || !collisions_in(graph, spread, overlaps).empty()) return std::nullopt;
  return drawing;
}

}  // namespace fewlines
