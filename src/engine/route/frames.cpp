#include "engine/route/frames.hpp"

#include <algorithm>
#include "base/limits.hpp"
#include "engine/route/grid_lines.hpp"

namespace fewlines {
namespace {

constexpr Box one_step_around(Box box) { return {box.low - Point{1, 1}, box.high + Point{1, 1}}; }
constexpr bool lies_around(Box frame, Box box) { return united(frame, one_step_around(box)) == frame; }

}  // namespace

bool even_lanes(const Nesting& nesting, const Drawing& cells, IdVector<GroupId, Box>& frames) {
  const IdVector<GroupId, Box> before = frames;
  for (const Placing& lanes : nesting.lanes) {
    Box all = frames[std::ranges::max(lanes.groups)];
    for (int i = 0; i < size_of(lanes.groups); ++i)
      all = united(all, lanes.groups[i] ? frames[lanes.groups[i]] : one_step_around(cells.vertices[lanes.vertices[i]]));
    const auto axis = is_horizontal(lanes.way()) ? &Point::y : &Point::x;
    for (const GroupId group : lanes.groups) {
      if (!group) continue;
      frames[group].low.*axis = all.low.*axis;
      frames[group].high.*axis = all.high.*axis;
    }
  }
  return frames != before;
}

bool is_clear_of_route(Box frame, const std::vector<Point>& route) {
  const auto runs_along = [&](Box piece) {
    const bool is_on_border = piece.height() == 0 ? piece.low.y == frame.low.y || piece.low.y == frame.high.y
                                                  : piece.low.x == frame.low.x || piece.low.x == frame.high.x;
    return is_on_border && meet(piece, frame);
  };
  for (int i = 1; i < size_of(route); ++i) {
    if (route[i - 1] != route[i] && runs_along(spanning(route[i - 1], route[i]))) return false;
  }
  return true;
}

bool is_clear_of_routes(Box frame, const Drawing& drawing) {
  return std::ranges::all_of(drawing.edges,
                             [&](const std::vector<Point>& route) { return is_clear_of_route(frame, route); });
}

Drawing with_frames(const Graph& graph, const Nesting& nesting, Drawing cells) {
  cells.frames.resize(nesting.parent.size());
  cells = without_empty_lines(std::move(cells), 2 * limits::group_nesting + 1);
  IdVector<GroupId, std::optional<Box>> contents(nesting.parent.size());
  const auto include = [&](GroupId group, Box box) {
    if (group) contents[group] = united(contents[group].value_or(box), box);
  };
  for (const VertexId vertex : graph.vertices()) include(nesting.group_of[vertex], cells.vertices[vertex]);
  for (const EdgeId edge : graph.edges()) {
    const GroupId shared = nesting.around(graph.origin(forward(edge)), graph.target(forward(edge)));
    for (const Point point : cells.edges[edge]) include(shared, {point, point});
  }
  for (GroupId group(contents.size() - 1); group; --group.index) {
    Box& frame = cells.frames[group];
    if (!lies_around(frame, *contents[group]) || !is_clear_of_routes(frame, cells))
      frame = one_step_around(*contents[group]);
    include(nesting.parent[group], frame);
  }
  for (int round = 0; round < limits::group_nesting && even_lanes(nesting, cells, cells.frames); ++round) {
    for (GroupId group(contents.size() - 1); group; --group.index) {
      if (const GroupId parent = nesting.parent[group])
        cells.frames[parent] = united(cells.frames[parent], one_step_around(cells.frames[group]));
    }
  }
  return without_empty_lines(std::move(cells));
}

std::optional<FrameFault> fault_in_frames(const Nesting& nesting, const Drawing& drawing, std::optional<int> vertices) {
  for (const GroupId group : drawing.frames.ids()) {
    const Box frame = drawing.frames[group];
    for (const VertexId vertex : IdRange<VertexId>{vertices.value_or(drawing.vertices.size())}) {
      const Box box = drawing.vertices[vertex];
      if (nesting.holds(group, vertex) ? !lies_around(frame, box) : meet(frame, box)) return FrameFault{group, vertex};
    }
    for (GroupId other(0); other < group; ++other.index) {
      const Box box = drawing.frames[other];
      if (nesting.lies_in(group, other) ? !lies_around(box, frame) : meet(box, frame))
        return FrameFault{group, {}, other};
    }
  }
  return std::nullopt;
}

int stray_count(const Nesting& nesting, const Drawing& drawing, EdgeId edge) {
  const std::vector<Point>& route = drawing.edges[edge];
  if (route.empty()) return 0;
  Box span{route.front(), route.front()};
  for (const Point point : route) span = including(span, point);
  int strays = 0;
  for (const GroupId group : drawing.frames.ids()) {
    const Box frame = drawing.frames[group];
    if (nesting.is_lane[group] && !holds(frame, route.front()) && !holds(frame, route.back())) continue;
    int passes = 0;
    for (int i = 1; i < size_of(route) && meet(frame, span); ++i) {
      const int ends_inside = (holds(frame, route[i - 1]) ? 1 : 0) + (holds(frame, route[i]) ? 1 : 0);
      if (meet(frame, spanning(route[i - 1], route[i]))) passes += 2 - ends_inside;
    }
    strays += passes / 2;
  }
  return strays;
}

int stray_count(const Nesting& nesting, const Drawing& drawing) {
  int strays = 0;
  for (const EdgeId edge : drawing.edges.ids()) strays += stray_count(nesting, drawing, edge);
  return strays;
}

}  // namespace fewlines
