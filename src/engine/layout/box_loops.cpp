#include "engine/layout/box_loops.hpp"

#include <algorithm>
#include <array>

#include "engine/route/fan_out.hpp"

namespace fewlines {
namespace {

/// A loop that leaves on one side, and comes back on the same one or on the next one clockwise.
struct BoxLoop {
  EdgeId edge;
  VertexId vertex;
  Heading out;
  Heading back;
  int depth = 1;  ///< in grid lines from the box
  int track = 1;  ///< counted from the other edges; a loop around others is nearest to those
  bool is_reversed = false;
};

/// The side where the flow comes from is last, since the arrow of an initial state belongs there.
constexpr std::array<Heading, 4> loop_sides(Heading flow) {
  const Heading across = is_horizontal(flow) ? Heading::north : Heading::east;
  return {across, opposite(across), flow, opposite(flow)};
}
constexpr std::array loop_corners{Heading::north, Heading::east, Heading::west, Heading::south};

std::vector<BoxLoop> plan_loops(const Problem& problem, const LooplessProblem& loopless, const Drawing& cells,
                                std::optional<Heading> flow) {
  const std::array sides = loop_sides(flow.value_or(Heading::east));
  IdVector<VertexId, std::array<bool, 4>> taken(problem.vertices.size());
  for (const VertexId vertex : taken.ids())
    taken[vertex][index_of(sides.back())] = flow && problem.vertices[vertex].is_initial;
  for (const EdgeId edge : cells.edges.ids()) {
    const std::vector<Point>& route = cells.edges[edge];
    taken[loopless.problem.edges[edge].source][index_of(heading_between(route[0], route[1]))] = true;
    taken[loopless.problem.edges[edge].target][index_of(heading_between(route.back(), route.end()[-2]))] = true;
  }
  IdVector<VertexId, int> waiting(problem.vertices.size());
  IdVector<VertexId, int> at_corners(problem.vertices.size());
  std::vector<BoxLoop> loops;
  const IdVector<DartId, std::optional<Heading>> wished = loop_sides_of(problem);
  for (const EdgeId edge : loopless.loops) {
    const VertexId vertex = problem.edges[edge].source;
    if (!wished[forward(edge)]) {
      ++waiting[vertex];
      continue;
    }
    BoxLoop& loop = loops.emplace_back(BoxLoop{edge, vertex, *wished[forward(edge)], *wished[backward(edge)]});
    loop.is_reversed = loop.back == turned_right(loop.out, -1);
    if (loop.is_reversed) std::swap(loop.out, loop.back);
    if (loop.back != loop.out) loop.back = turned_right(loop.out, 1);
    taken[vertex][index_of(loop.out)] = taken[vertex][index_of(loop.back)] = true;
  }
  for (const EdgeId edge : loopless.loops) {
    if (wished[forward(edge)]) continue;
    const VertexId vertex = problem.edges[edge].source;
    const auto side = std::ranges::find(sides, false, [&](Heading way) { return taken[vertex][index_of(way)]; });
    // The two kinds would crowd each other, so a vertex has only one.
    if (std::ranges::count(taken[vertex], false) >= waiting[vertex]-- && at_corners[vertex] == 0) {
      taken[vertex][index_of(*side)] = true;
      loops.push_back({edge, vertex, *side, *side});
      continue;
    }
    const int number = at_corners[vertex]++;
    const Heading out = loop_corners[number % 4];
    loops.push_back({edge, vertex, out, turned_right(out, 1), 1 + number / 4, 1 + waiting[vertex] / 4});
  }
  return loops;
}

/// Moves the grid lines apart, so that as many empty ones lie beside each vertex as its loops are deep.
void open_lines(const std::vector<BoxLoop>& loops, Drawing& cells) {
  const Point far = bounds_of(cells).high;
  std::array<std::vector<int>, 4> beside;  // by heading, and then by grid line
  for (const Heading way : all_headings) beside[index_of(way)].resize((is_horizontal(way) ? far.x : far.y) + 1);
  for (const BoxLoop& loop : loops) {
    const Point at = cells.vertices[loop.vertex].low;
    for (const Heading way : {loop.out, loop.back}) {
      int& lines = beside[index_of(way)][is_horizontal(way) ? at.x : at.y];
      lines = std::max(lines, loop.depth);
    }
  }
  const auto positions = [&](Heading up) {
    std::vector<int> lines = beside[index_of(opposite(up))];
    for (int i = 1; i < size_of(lines); ++i) lines[i] += lines[i - 1] + beside[index_of(up)][i - 1] + 1;
    return lines;
  };
  const std::vector<int> x = positions(Heading::east);
  const std::vector<int> y = positions(Heading::north);
  move_points(cells, [&](Point point) { return Point{x[point.x], y[point.y]}; });
}

/// The tracks of a box as seen with `up` pointing north.
Box seen_with(Heading up, Box box) {
  return spanning(transformed(box.low, false, index_of(up)), transformed(box.high, false, index_of(up)));
}

/// Draws a loop on the tracks just outside `inner`, which are those of the other edges.
void add_loop(const BoxLoop& loop, Box inner, TrackedDrawing& drawing) {
  const Box box = seen_with(loop.out, inner);
  const int depth = loop.depth;
  std::vector<Point> cells{{}, {0, depth}, {0, depth}, {}};
  // The legs lie on either hand of the middle, so that the edge across the vertex stays there.
  const int middle = box.low.x + box.width() / 2;
  const int left = box.width() == 1 ? middle : middle - 1;
  std::vector<Point> offsets{{left, box.high.y}, {left, 0}, {middle + 1, 0}, {middle + 1, box.high.y}};
  if (loop.back != loop.out) {
    const Point corner = box.high + Point{loop.track, loop.track};
    cells = {{}, {0, depth}, {depth, depth}, {depth, 0}, {}};
    offsets = {corner, {corner.x, 0}, {}, {0, corner.y}, corner};
  }
  const Point at = drawing.cells.vertices[loop.vertex].low;
  for (Point& point : cells) point = at + transformed(point, false, -index_of(loop.out));
  for (Point& point : offsets) point = transformed(point, false, -index_of(loop.out));
  if (loop.is_reversed) {
    std::ranges::reverse(cells);
    std::ranges::reverse(offsets);
  }
  drawing.cells.edges[loop.edge] = std::move(cells);
  drawing.offsets.edges[loop.edge] = std::move(offsets);
}

}  // namespace

LooplessProblem without_loops(const Problem& problem, const IdVector<EdgeId, bool>& is_left_out) {
  LooplessProblem loopless{problem, {}, {}};
  Problem& rest = loopless.problem;
  rest.edges = {};
  IdVector<EdgeId, EdgeId> kept_as(problem.edges.size());
  for (const EdgeId edge : problem.edges.ids()) {
    const Problem::EdgeFacts& facts = problem.edges[edge];
    if (is_left_out[edge]) {
      loopless.loops.push_back(edge);
      rest.vertices[facts.source].is_small = false;
      rest.vertices[facts.source].has_loop_aside = true;
    } else {
      kept_as[edge] = rest.edges.add(facts);
      loopless.original.add(edge);
    }
  }
  const auto is_gone = [&](DartId dart) { return dart && is_left_out[edge_of(dart)]; };
  for (Wish& wish : rest.wishes) {
    if (std::erase_if(wish.darts, is_gone) > 0 && wish.kind != Wish::Kind::around) wish.darts.clear();
    for (DartId& dart : wish.darts) dart = same_end(dart, kept_as[edge_of(dart)]);
  }
  std::erase_if(rest.placings, [&](const Placing& placing) { return is_gone(placing.dart); });
  for (Placing& placing : rest.placings) {
    if (placing.dart) placing.dart = same_end(placing.dart, kept_as[edge_of(placing.dart)]);
  }
  return loopless;
}

std::optional<LooplessProblem> without_box_loops(const Problem& problem, bool at_points) {
  if (std::ranges::none_of(problem.edges, &Problem::EdgeFacts::is_loop)) return std::nullopt;
  const Graph graph = graph_of(problem);
  IdVector<VertexId, bool> keeps_loops(graph.vertex_count());
  for (const Wish& wish : problem.wishes) {
    for (const DartId dart : wish.darts) {
      if (wish.kind == Wish::Kind::line && !problem.edges[edge_of(dart)].is_loop()) continue;
      keeps_loops[graph.origin(dart)] = true;
      if (wish.kind != Wish::Kind::around) keeps_loops[graph.target(dart)] = true;
    }
  }
  IdVector<EdgeId, bool> is_left_out;
  for (const Problem::EdgeFacts& edge : problem.edges)
    is_left_out.add(edge.is_loop() && (at_points || graph.is_box(edge.source)) && !keeps_loops[edge.source]);
  LooplessProblem loopless = without_loops(problem, is_left_out);
  return loopless.loops.empty() ? std::nullopt : std::optional(std::move(loopless));
}

IdVector<DartId, std::optional<Heading>> loop_sides_of(const Problem& problem) {
  IdVector<DartId, std::optional<Heading>> sides(2 * problem.edges.size());
  for (const Placing& placing : problem.placings) {
    if (placing.kind != Placing::Kind::side) continue;
    const Problem::EdgeFacts& edge = problem.edges[edge_of(placing.dart)];
    if (!edge.is_loop()) continue;
    sides[placing.dart] = placing.side;
    if (!sides[reversed(placing.dart)]) sides[reversed(placing.dart)] = placing.side;
  }
  return sides;
}

TrackedDrawing with_box_loops(const Problem& problem, const LooplessProblem& loopless, TrackedDrawing drawing,
                              std::optional<Heading> flow) {
  if (!drawing.has_tracks()) drawing.offsets = zero_offsets(drawing.cells);
  const std::vector<BoxLoop> loops = plan_loops(problem, loopless, drawing.cells, flow);
  open_lines(loops, drawing.cells);
  for (Drawing* layer : {&drawing.cells, &drawing.offsets}) {
    IdVector<EdgeId, std::vector<Point>> routes(problem.edges.size());
    for (const EdgeId edge : layer->edges.ids()) routes[loopless.original[edge]] = std::move(layer->edges[edge]);
    layer->edges = std::move(routes);
  }
  const IdVector<VertexId, Box> inner = drawing.offsets.vertices;
  for (const BoxLoop& loop : loops) add_loop(loop, inner[loop.vertex], drawing);
  const Graph graph = graph_of(problem);
  const Tracks tracks = tracks_in(graph, drawing);
  for (const BoxLoop& loop : loops)
    drawing.offsets.vertices[loop.vertex] = span_of_tracks(graph, drawing.cells, tracks, loop.vertex);
  // The boxes have grown, and every edge starts on a border.
  for (const EdgeId edge : problem.edges.ids()) {
    const std::vector<Point>& cells = drawing.cells.edges[edge];
    std::vector<Point>& offsets = drawing.offsets.edges[edge];
    offsets.front() = on_side(drawing.offsets.vertices[problem.edges[edge].source], heading_between(cells[0], cells[1]),
                              offsets.front());
    offsets.back() = on_side(drawing.offsets.vertices[problem.edges[edge].target],
                             heading_between(cells.back(), cells.end()[-2]), offsets.back());
  }
  return drawing;
}

}  // namespace fewlines
