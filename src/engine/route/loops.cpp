#include "engine/route/loops.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "engine/embed/constraints.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/grid_lines.hpp"

namespace fewlines {
namespace {

/// It leaves on one side, and runs clockwise to another or the same.
struct BoxLoop {
  EdgeId edge;
  VertexId vertex;
  Heading out;
  int quarters = 0;
  bool is_reversed = false;
  int depth = 1;  ///< in grid lines from the box
  int track = 1;  ///< counted from the other edges; a loop around others is nearest to those
};

/// The side where the flow comes from is last, since the arrow of an initial state belongs there.
constexpr std::array<Heading, 4> loop_sides(Heading flow) {
  const Heading across = is_horizontal(flow) ? Heading::north : Heading::east;
  return {across, opposite(across), flow, opposite(flow)};
}

constexpr std::array loop_corners{Heading::north, Heading::east, Heading::west, Heading::south};

/// Adds the loops of one vertex at a time.
class LoopAdder {
 public:
  LoopAdder(const Problem& problem, TrackedDrawing& drawing, std::optional<Heading> flow)
      : problem_(problem),
        graph_(graph_of(problem)),
        wished_(loop_sides_of(problem)),
        orders_(constraints_of(graph_, problem.wishes).value_or(Constraints(graph_))),
        drawing_(drawing),
        flow_(flow) {}

  void run() {
    std::vector<std::vector<BoxLoop>> plans;
    Margins margins(drawing_.cells);
    for (const VertexId vertex : graph_.vertices()) {
      std::vector<BoxLoop> loops = plan_at(vertex);
      for (const BoxLoop& loop : loops) {
        for (int turn = 0; turn <= loop.quarters; ++turn) {
          int& lines = margins.beside(drawing_.cells.vertices[vertex].low, turned_right(loop.out, turn));
          lines = std::max(lines, loop.depth);
        }
      }
      if (!loops.empty()) plans.push_back(std::move(loops));
    }
    margins.open_in(drawing_.cells);
    for (const std::vector<BoxLoop>& loops : plans) add(loops);
    Tracks tracks = tracks_in(graph_, drawing_);
    if (!fields_.empty()) {
      put_in_field_order(graph_, drawing_.cells, fields_, tracks);
      drawing_ = on_tracks(graph_, std::move(drawing_.cells), tracks);
      return;
    }
    for (const std::vector<BoxLoop>& loops : plans) {
      // The box has grown, and every edge starts on a border.
      const VertexId vertex = loops.front().vertex;
      const Box box = drawing_.offsets.vertices[vertex] = span_of_tracks(graph_, drawing_.cells, tracks, vertex);
      for (const DartId dart : graph_.darts(vertex)) {
        std::vector<Point>& route = drawing_.offsets.edges[edge_of(dart)];
        Point& end = is_forward(dart) ? route.front() : route.back();
        end = on_side(box, heading_of(drawing_.cells, dart), end);
      }
    }
  }

 private:
  bool is_drawn(DartId dart) const { return !drawing_.cells.edges[edge_of(dart)].empty(); }

  /// On each side, the one that comes last clockwise.
  std::array<DartId, 4> last_darts(VertexId vertex) const {
    std::array<DartId, 4> last;
    for (const DartId dart : graph_.darts(vertex)) {
      if (!is_drawn(dart)) continue;
      const Heading side = heading_of(drawing_.cells, dart);
      const auto place = [&](DartId one) { return depth_along(turned_right(side, 1), port_of(drawing_.offsets, one)); };
      if (DartId& known = last[index_of(side)]; !known || place(dart) > place(known)) known = dart;
    }
    return last;
  }

  /// Whether no wish keeps a loop from following the edges of a side clockwise.
  bool is_open_after(Heading side, const std::array<DartId, 4>& last) const {
    for (int back = 0; back < 4; ++back) {
      if (const DartId dart = last[index_of(turned_right(side, -back))])
        return !orders_.follower[dart] || !is_drawn(orders_.follower[dart]);
    }
    return true;
  }

  bool has_field(DartId dart) const {
    return !fields_.empty() && (fields_[dart] != FieldPlace() || fields_[reversed(dart)] != FieldPlace());
  }

  /// As wished, or else as its fields allow: best one free side, which parts them.
  std::pair<Heading, Heading> sides_of(DartId loop, const std::array<bool, 4>& is_taken) const {
    if (!has_field(loop)) return {*wished_[loop], *wished_[reversed(loop)]};
    const auto suits = [&](DartId dart, Heading side) {
      return fields_[dart].allows(side) &&
             (wished_[dart].value_or(side) == side || !fields_[dart].allows(*wished_[dart]));
    };
    std::vector<std::pair<Heading, Heading>> ways;
    for (const Heading out : loop_sides(flow_.value_or(Heading::east))) {
      for (const Heading back : all_headings) {
        if (suits(loop, out) && suits(reversed(loop), back)) ways.emplace_back(out, back);
      }
    }
    return std::ranges::min(ways, {}, [&](std::pair<Heading, Heading> way) {
      const auto [out, back] = way;
      return std::tuple(out != back, out == opposite(back),
                        fields_[loop].along(out) == fields_[reversed(loop)].along(out), is_taken[index_of(out)]);
    });
  }

  std::vector<BoxLoop> plan_at(VertexId vertex) const {
    std::vector<BoxLoop> loops;
    std::vector<EdgeId> waiting;
    const std::array last = last_darts(vertex);
    std::array<bool, 4> is_taken{};
    for (const Heading side : all_headings)
      is_taken[index_of(side)] = last[index_of(side)] || !is_open_after(side, last);
    if (flow_ && problem_.vertices[vertex].is_initial) is_taken[index_of(opposite(*flow_))] = true;
    for (const DartId dart : graph_.darts(vertex)) {
      if (is_drawn(dart) || !is_forward(dart)) continue;
      if (!wished_[dart] && !has_field(dart)) {
        waiting.push_back(edge_of(dart));
        continue;
      }
      const auto [out, back] = sides_of(dart, is_taken);
      const int quarters = quarters_between(out, back);
      const bool is_reversed = quarters == 3 || (quarters == 2 && last[index_of(turned_right(out, 1))]);
      loops.push_back({edge_of(dart), vertex, is_reversed ? back : out, quarters == 3 ? 1 : quarters, is_reversed});
      is_taken[index_of(out)] = is_taken[index_of(back)] = true;
    }
    std::vector<Heading> places;
    std::ranges::copy_if(loop_sides(flow_.value_or(Heading::east)), std::back_inserter(places),
                         [&](Heading side) { return !is_taken[index_of(side)]; });
    // The two kinds would crowd each other, so a vertex has only one.
    const int quarters = places.size() < waiting.size() ? 1 : 0;
    if (quarters > 0) {
      places.clear();
      std::ranges::copy_if(loop_corners, std::back_inserter(places),
                           [&](Heading side) { return is_open_after(side, last); });
      if (places.empty()) places = {Heading::north};
    }
    for (int i = 0; i < size_of(waiting); ++i) {
      const bool is_reversed = orders_.follower[backward(waiting[i])] == forward(waiting[i]);
      loops.push_back({waiting[i], vertex, places[i % places.size()], quarters, is_reversed});
    }
    nest(loops);
    // Fields may bring their ends into any order, so each needs a grid line of its own.
    if (std::ranges::any_of(graph_.darts(vertex), [&](DartId dart) { return has_field(dart); })) {
      std::array<int, 4> depths{};
      for (BoxLoop& loop : loops) {
        loop.depth = 1 + (loop.quarters == 0 ? depths[index_of(loop.out)] : std::ranges::max(depths));
        if (loop.quarters == 0) depths[index_of(loop.out)] = loop.depth;
        if (loop.quarters > 0) depths.fill(loop.depth);
      }
    }
    return loops;
  }

  /// Sorts them into the order in which they get their tracks: those on one side, round half the vertex, round a
  /// corner.
  static void nest(std::vector<BoxLoop>& loops) {
    std::ranges::stable_sort(loops, {}, [](const BoxLoop& loop) { return 2 * loop.quarters % 3; });
    std::array<int, 4> at_corner{};
    for (int i = 0; i < size_of(loops); ++i) {
      if (loops[i].quarters == 2) loops[i].depth = size_of(loops) - i + (loops.front().quarters == 0 ? 1 : 0);
      if (loops[i].quarters == 1) loops[i].depth = ++at_corner[index_of(loops[i].out)];
    }
    for (BoxLoop& loop : loops) loop.track = loop.quarters == 1 ? at_corner[index_of(loop.out)] + 1 - loop.depth : 1;
  }

  /// Draws each loop as if it left northwards, on the tracks just outside those that are in use.
  void add(const std::vector<BoxLoop>& loops) {
    const VertexId vertex = loops.front().vertex;
    Box used = drawing_.offsets.vertices[vertex];
    std::array<int, 4> sharing{};
    for (const Heading side : all_headings) sharing[index_of(side)] = last_darts(vertex)[index_of(side)] ? 1 : 0;
    for (const auto& [edge, own_vertex, out, quarters, is_reversed, depth, track] : loops) {
      const int turns = index_of(out);
      const Box box = spanning(transformed(used.low, false, turns), transformed(used.high, false, turns));
      const Point corner = box.high + Point{track, track};
      std::vector<Point> cells{{}, {0, depth}, {depth, depth}, {depth, 0}, {}};
      std::vector<Point> offsets{corner, {corner.x, 0}, {}, {0, corner.y}, corner};
      if (quarters == 2) {
        const Point far{corner.x, 0};
        cells = {{}, {0, depth}, {depth, depth}, {depth, -depth}, {0, -depth}, {}};
        offsets = {far, far, {}, {}, far, far};
      } else if (quarters == 0) {
        // Alone, its legs lie on either hand of the middle, so that the edge across the vertex stays there.
        const int others = sharing[turns]++;
        const int middle = box.low.x + box.width() / 2;
        const int left = others == 0 ? middle - (box.width() == 1 ? 0 : 1) : others % 2 == 1 ? corner.x : box.low.x - 2;
        const int right = others == 0 ? middle + 1 : left + 1;
        cells = {{}, {0, depth}, {0, depth}, {}};
        offsets = {{left, box.high.y}, {left, 0}, {right, 0}, {right, box.high.y}};
      }
      for (Point& point : cells) point = drawing_.cells.vertices[vertex].low + transformed(point, false, -turns);
      for (Point& point : offsets) point = transformed(point, false, -turns);
      if (quarters != 1) used = including(including(used, offsets.front()), offsets.back());
      if (is_reversed) std::ranges::reverse(cells);
      if (is_reversed) std::ranges::reverse(offsets);
      drawing_.cells.edges[edge] = std::move(cells);
      drawing_.offsets.edges[edge] = std::move(offsets);
    }
  }

  const Problem& problem_;
  Graph graph_;
  IdVector<DartId, std::optional<Heading>> wished_;
  Constraints orders_;
  FieldPlaces fields_ = field_places_of(problem_.placings, graph_.dart_count());
  TrackedDrawing& drawing_;
  std::optional<Heading> flow_;
};

}  // namespace

std::optional<Subproblem> without_box_loops(const Subproblem& part, bool at_points) {
  const Problem& problem = part.problem;
  const Graph& graph = part.graph;
  if (std::ranges::none_of(problem.edges, &Problem::EdgeFacts::is_loop)) return std::nullopt;
  IdVector<VertexId, bool> keeps_loops(graph.vertex_count());
  for (const Wish& wish : problem.wishes) {
    for (const DartId dart : wish.darts) {
      if (wish.kind == Wish::Kind::line && !problem.edges[edge_of(dart)].is_loop()) continue;
      keeps_loops[graph.origin(dart)] = true;
      if (wish.kind != Wish::Kind::around) keeps_loops[graph.target(dart)] = true;
    }
  }
  Subproblem loopless = without_loops(problem, [&](EdgeId loop) {
    const VertexId vertex = problem.edges[loop].source;
    return (at_points || graph.is_box(vertex)) && !keeps_loops[vertex];
  });
  return loopless.edges.size() == graph.edge_count() ? std::nullopt : std::optional(std::move(loopless));
}

IdVector<DartId, std::optional<Heading>> loop_sides_of(const Problem& problem) {
  IdVector<DartId, std::optional<Heading>> sides(2 * problem.edges.size());
  for (const Placing& placing : problem.placings) {
    if (placing.kind != Placing::Kind::side || !problem.edges[edge_of(placing.dart)].is_loop()) continue;
    sides[placing.dart] = placing.side;
    if (!sides[reversed(placing.dart)]) sides[reversed(placing.dart)] = placing.side;
  }
  return sides;
}

TrackedDrawing with_loops(const Problem& problem, const Subproblem& loopless, TrackedDrawing drawing,
                          std::optional<Heading> flow) {
  if (loopless.edges.size() == problem.edges.size()) return drawing;
  TrackedDrawing whole{drawing.cells};
  whole.cells.edges = IdVector<EdgeId, std::vector<Point>>(problem.edges.size());
  whole.offsets = zero_offsets(whole.cells);
  enter(std::move(drawing), loopless, whole);
  LoopAdder(problem, whole, flow).run();
  return whole;
}

}  // namespace fewlines
