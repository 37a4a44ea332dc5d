#include "engine/grid/tracks.hpp"

#include <algorithm>
#include <cstdlib>

namespace fewlines {
namespace {

/// From the first track of a box, with y up.
int from_first_track(const Shape::Port& port) { return is_horizontal(port.heading) ? -port.track : port.track; }

/// The far end of a dart's edge, if the edge has no bend.
DartId straight_across(const Shape& shape, DartId dart) {
  for (;; dart = shape.ports[shape.ports[dart].twin].onward) {
    const Shape::Port& port = shape.ports[dart];
    const Shape::Port& arrival = shape.ports[port.twin];
    if (port.left_bends != 0 || port.peel != 0 || arrival.peel != 0) return {};
    if (!arrival.onward) return port.twin;
  }
}

/// The offset of each vertex's first track, across the edges of one direction. Straight edges hand it on, along paths.
IdVector<VertexId, int> first_tracks(const Graph& graph, const Shape& shape, bool horizontal) {
  IdVector<VertexId, int> first(graph.vertex_count());
  IdVector<VertexId, bool> done(graph.vertex_count());
  std::vector<VertexId> pending;
  // Points go first, so that those on one grid line stay on one.
  for (const bool boxes : {false, true}) {
    for (const VertexId start : graph.vertices()) {
      if (graph.is_box(start) != boxes || done[start] || ends_a_stub(graph, shape, start)) continue;
      first[start] = horizontal ? (shape.sizes[start].rows - 1) / 2 : (1 - shape.sizes[start].columns) / 2;
      done[start] = true;
      for (pending.push_back(start); !pending.empty();) {
        const VertexId vertex = pending.back();
        pending.pop_back();
        for (const DartId dart : graph.darts(vertex)) {
          if (is_horizontal(shape.ports[dart].heading) != horizontal || done[graph.target(dart)]) continue;
          const DartId end = straight_across(shape, dart);
          if (!end) continue;
          first[graph.target(dart)] =
              first[vertex] + from_first_track(shape.ports[dart]) - from_first_track(shape.ports[end]);
          done[pending.emplace_back(graph.target(dart))] = true;
        }
      }
    }
  }
  return first;
}

Point port_on(Box box, const Shape::Port& port) {
  return on_side(box, port.heading, {box.low.x + port.track, box.high.y - port.track});
}

/// The first and last pieces of an edge run on the tracks of their ports, and the others on track 0.
void add_route(const Shape& shape, EdgeId edge, Drawing& offsets) {
  const Shape::Port& first = shape.ports[forward(edge)];
  const Shape::Port& last = shape.ports[backward(edge)];
  int bends = 0;
  for (DartId dart = forward(edge); dart; dart = shape.ports[shape.ports[dart].twin].onward) {
    const Shape::Port& arrival = shape.ports[shape.ports[dart].twin];
    bends += std::abs(shape.ports[dart].peel) + std::abs(arrival.left_bends) + std::abs(arrival.peel);
  }
  std::vector<Point> route(bends + 2);
  route.front() = port_on(offsets.vertices[first.vertex], first);
  route.back() = port_on(offsets.vertices[last.vertex], last);
  const auto axis_across = [&](int piece) {
    return is_horizontal(first.heading) == (piece % 2 == 0) ? &Point::y : &Point::x;
  };
  if (bends > 0) {
    route[1].*axis_across(0) = route.front().*axis_across(0);
    route[bends].*axis_across(bends) = route.back().*axis_across(bends);
  }
  offsets.edges.add(std::move(route));
}

template <class Visit>
void visit_places(TrackedDrawing& drawing, Visit visit) {
  auto& [cells, offsets] = drawing;
  for (const VertexId vertex : cells.vertices.ids()) {
    visit(cells.vertices[vertex].low, offsets.vertices[vertex].low);
    visit(cells.vertices[vertex].high, offsets.vertices[vertex].high);
  }
  for (const EdgeId edge : cells.edges.ids()) {
    for (int i = 0; i < size_of(cells.edges[edge]); ++i) visit(cells.edges[edge][i], offsets.edges[edge][i]);
  }
  for (Box& frame : cells.frames) {
    visit(frame.low, Point());
    visit(frame.high, Point());
  }
}

}  // namespace

Drawing offsets_of(const Graph& graph, const Shape& shape) {
  Drawing offsets;
  if (!shape.compact_boxes) return offsets;
  const IdVector<VertexId, int> left = first_tracks(graph, shape, false);
  const IdVector<VertexId, int> top = first_tracks(graph, shape, true);
  offsets.vertices.reserve(graph.vertex_count());
  for (const VertexId vertex : graph.vertices()) {
    const auto [columns, rows] = shape.sizes[vertex];
    offsets.vertices.add({{left[vertex], top[vertex] - rows + 1}, {left[vertex] + columns - 1, top[vertex]}});
  }
  offsets.edges.reserve(graph.edge_count());
  for (const EdgeId edge : graph.edges()) add_route(shape, edge, offsets);
  return offsets;
}

Drawing zero_offsets(Drawing cells) {
  move_points(cells, [](Point) { return Point(); });
  return cells;
}

void enter(TrackedDrawing drawing, const Subproblem& part, TrackedDrawing& whole) {
  if (drawing.has_tracks() && !whole.has_tracks()) whole.offsets = zero_offsets(whole.cells);
  if (whole.has_tracks() && !drawing.has_tracks()) drawing.offsets = zero_offsets(drawing.cells);
  for (const GroupId group : drawing.cells.frames.ids())
    whole.cells.frames[part.groups[group]] = drawing.cells.frames[group];
  for (const auto layer : {&TrackedDrawing::cells, &TrackedDrawing::offsets}) {
    Drawing& own = drawing.*layer;
    for (const VertexId vertex : own.vertices.ids())
      (whole.*layer).vertices[part.vertices[vertex]] = own.vertices[vertex];
    for (const EdgeId edge : own.edges.ids()) (whole.*layer).edges[part.edges[edge]] = std::move(own.edges[edge]);
  }
}

Drawing spread_out(TrackedDrawing drawing) {
  if (!drawing.has_tracks()) return std::move(drawing.cells);
  const Box bounds = bounds_of(drawing.cells);
  for (const auto axis : {&Point::x, &Point::y}) {
    const int lowest = bounds.low.*axis;
    std::vector<std::pair<int, int>> tracks(bounds.high.*axis - lowest + 1);  // the least and the greatest offset
    visit_places(drawing, [&](Point cell, Point offset) {
      auto& [least, greatest] = tracks[cell.*axis - lowest];
      least = std::min(least, offset.*axis);
      greatest = std::max(greatest, offset.*axis);
    });
    std::vector<int> track_zero;
    track_zero.reserve(tracks.size());
    int next = 0;
    for (const auto& [least, greatest] : tracks) next = track_zero.emplace_back(next - least) + greatest + 1;
    visit_places(drawing,
                 [&](Point& cell, Point offset) { cell.*axis = track_zero[cell.*axis - lowest] + offset.*axis; });
  }
  return std::move(drawing.cells);
}

TrackedDrawing placed(TrackedDrawing drawing, bool mirror, int quarter_turns, Point corner) {
  move_points(drawing.offsets, [&](Point point) { return transformed(point, mirror, quarter_turns); });
  return {placed(std::move(drawing.cells), mirror, quarter_turns, corner), std::move(drawing.offsets)};
}

}  // namespace fewlines
