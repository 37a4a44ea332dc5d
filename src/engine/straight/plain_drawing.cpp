#include "engine/straight/plain_drawing.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "base/legs.hpp"
#include "base/limits.hpp"
#include "base/rect_tree.hpp"
#include "engine/route/frames.hpp"

namespace fewlines {

double least_gap_of(const Problem& problem) {
  Polyline spots;
  for (const VertexId vertex : IdRange<VertexId>{problem.shown_vertex_count()}) {
    if (const std::optional<SketchPosition>& at = problem.vertices[vertex].at) spots.push_back({at->x, at->y});
  }
  double least = std::numeric_limits<double>::infinity();
  for (int i = 0; i < size_of(spots); ++i) {
    for (int j = 0; j < i; ++j) least = std::min(least, gap_between({spots[i], spots[i]}, {spots[j], spots[j]}));
  }
  return least;
}

std::optional<ScaledDrawing> drawing_as_given(const Problem& problem) {
  Polyline spots;
  for (const Problem::VertexFacts& vertex : problem.vertices) spots.push_back({vertex.at->x, vertex.at->y});
  for (const Problem::EdgeFacts& edge : problem.edges) {
    for (const SketchPosition& via : edge.route.via) spots.push_back({via.x, via.y});
  }
  const Rect hull = hull_of(spots);
  const double most_gaps = 4 * problem.vertices.size() + 30 * std::sqrt(1.0 * problem.vertices.size());
  if (std::max(hull.width(), hull.height()) > most_gaps * least_gap_of(problem)) return std::nullopt;
  const double finest = limits::grid_span / std::max({hull.width(), hull.height(), 1e-3});
  double lines = 1;
  for (const double tried : {1, 2, 4, 5, 10, 20, 100, 1000, 1'000'000}) {
    lines = std::min(tried, finest);
    const auto is_on_grid = [&](Spot spot) {
      const Spot scaled = (spot - hull.low) * lines;
      return length_of(scaled - as_spot(nearest_point(scaled))) < 1e-6;
    };
    if (std::ranges::all_of(spots, is_on_grid)) break;
  }
  const auto on_grid = [&](const SketchPosition& at) { return nearest_point((Spot{at.x, at.y} - hull.low) * lines); };
  Drawing drawing;
  for (const Problem::VertexFacts& vertex : problem.vertices)
    drawing.vertices.add({on_grid(*vertex.at), on_grid(*vertex.at)});
  for (const Problem::EdgeFacts& edge : problem.edges) {
    std::vector<Point>& route = drawing.edges[drawing.edges.add({drawing.vertices[edge.source].low})];
    std::ranges::transform(edge.route.via, std::back_inserter(route), on_grid);
    route.push_back(drawing.vertices[edge.target].low);
    route.resize(std::max<std::size_t>(2, std::unique(route.begin(), route.end()) - route.begin()), route.front());
    if (edge.is_loop()) route.back() = route.front();
  }
  return ScaledDrawing{std::move(drawing), lines};
}

Drawing in_lowest_terms(Drawing drawing) {
  drawing = placed(std::move(drawing), false, 0);
  int factor = 0;
  move_points(drawing, [&](Point point) {
    factor = std::gcd(factor, std::gcd(point.x, point.y));
    return point;
  });
  if (factor > 1) move_points(drawing, [&](Point point) { return Point{point.x / factor, point.y / factor}; });
  return drawing;
}

std::optional<int> add_plain_frames(const Nesting& nesting, Drawing& drawing) {
  for (int factor = 1; factor <= 4 * limits::group_nesting; factor *= 2) {
    IdVector<GroupId, std::optional<Box>> frames(nesting.parent.size());
    const auto enclose = [&](GroupId group, Box box) {
      box = {box.low - Point{1, 1}, box.high + Point{1, 1}};
      if (group) frames[group] = united(frames[group].value_or(box), box);
    };
    for (const VertexId vertex : drawing.vertices.ids()) enclose(nesting.group_of[vertex], drawing.vertices[vertex]);
    for (GroupId group(frames.size() - 1); group; --group.index) enclose(nesting.parent[group], *frames[group]);
    drawing.frames = {};
    for (const std::optional<Box>& frame : frames) drawing.frames.add(*frame);
    for (int round = 0; round < limits::group_nesting && even_lanes(nesting, drawing, drawing.frames);) ++round;
    if (!fault_in_frames(nesting, drawing)) return factor;
    move_points(drawing, [](Point point) { return point * 2; });
  }
  return std::nullopt;
}

double natural_lines_per_unit(const Graph& graph, const Drawing& drawing) {
  // In units.
  constexpr double usual_length = 1.3;

  constexpr double least_gap_to_a_vertex = 1.05;
  // A deeply nested planar graph needs this much, or an edge would bow and cross.
  constexpr double most_growth = 24;
  const auto spot_at = [&](VertexId vertex) { return as_spot(drawing.vertices[vertex].low); };
  std::vector<double> lengths;
  for (const EdgeId edge : graph.edges())
    lengths.push_back(length_of(spot_at(graph.origin(forward(edge))) - spot_at(graph.target(forward(edge)))));
  std::erase(lengths, 0.0);
  std::ranges::sort(lengths);
  const double usual = lengths.empty() ? 1 : lengths[lengths.size() / 2] / usual_length;
  std::vector<RectTree::Entry> entries;
  for (const VertexId vertex : graph.vertices()) entries.push_back({as_rect(drawing.vertices[vertex]), vertex.index});
  const RectTree tree(std::move(entries));
  double lines = usual;
  const auto keep_clear = [&](Leg leg, double least_gap) {
    for (const int other : tree.items_meeting(grown(leg.hull(), lines * least_gap))) {
      const double fitting = distance_of(leg, spot_at(VertexId(other))) / least_gap;
      if (fitting * most_growth > usual) lines = std::min(lines, fitting);
    }
  };
  for (const VertexId vertex : graph.vertices()) keep_clear({spot_at(vertex), spot_at(vertex)}, least_gap_to_a_vertex);
  for (const EdgeId edge : graph.edges())
    keep_clear({spot_at(graph.origin(forward(edge))), spot_at(graph.target(forward(edge)))}, natural_gap_to_an_edge);
  return lines;
}

Spot carried_along(Spot spot, std::array<Spot, 2> from, std::array<Spot, 2> to, Spot scale) {
  const double share = Leg{from[0], from[1]}.share_at(spot);
  const Spot aside = spot - part_way(from[0], from[1], share);
  return part_way(to[0], to[1], share) + Spot{aside.x * scale.x, aside.y * scale.y};
}

}  // namespace fewlines
