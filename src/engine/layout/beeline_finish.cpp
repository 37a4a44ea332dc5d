#include "engine/layout/beeline_finish.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "engine/straight/bows.hpp"
#include "engine/straight/level_drawing.hpp"
#include "engine/straight/plain_drawing.hpp"
#include "engine/straight/straight_counts.hpp"

namespace fewlines {
namespace {

/// In units. Outside levels the page grows before an edge has to bow, so vertices count as smaller.
constexpr double nominal_em = 0.35;
constexpr double radius_in_levels = 0.26;
constexpr double radius_elsewhere = 0.12;

std::vector<BeelineCurve> nominal_curves(const Problem& problem, const LaidOut& result, std::vector<Beeline>& beelines,
                                         Terrain& terrain) {
  const Drawing& drawing = result.drawing;
  const Beelines& facts = *result.beelines;
  const double unit = facts.is_levelled
                          ? lines_per_pitch
                          : std::min(facts.lines_per_unit, natural_lines_per_unit(graph_of(problem), drawing));
  const double radius = (facts.is_levelled ? radius_in_levels : radius_elsewhere) * unit;
  terrain.em = nominal_em * unit;
  for (const VertexId vertex : IdRange<VertexId>{problem.shown_vertex_count()})
    terrain.vertices.add({as_rect(drawing.vertices[vertex]), radius});
  for (const EdgeId id : problem.edges.ids()) {
    const Problem::EdgeFacts& edge = problem.edges[id];
    Polyline line;
    std::ranges::transform(drawing.edges[id], std::back_inserter(line), as_spot);
    terrain.routes.add(edge.is_beeline ? Polyline() : line);
    if (!edge.is_beeline) continue;
    const auto end_at = [&](Spot spot, VertexId vertex) {
      return Beeline::End{spot, problem.vertices[vertex].is_frame_end ? VertexId() : vertex};
    };
    Beeline& beeline =
        beelines.emplace_back(Beeline{id, {end_at(line.front(), edge.source), end_at(line.back(), edge.target)}});
    const Spot half =
        facts.is_levelled
            ? unit_vector(*result.flow) *
                  (dot_product(line.back() - line.front(), unit_vector(*result.flow)) < 0 ? -radius : radius)
            : Spot();
    for (int i = 1; i + 1 < size_of(line); ++i) beeline.passes.push_back({line[i], half});
    beeline.must_pass = !facts.is_levelled && !beeline.passes.empty();
    beeline.tip_width = edge.arrows.at_source || edge.arrows.at_target ? terrain.em / 2 : 0;
    beeline.is_hidden = edge.is_hidden;
  }
  return curves_for(beelines, terrain);
}

/// With `rest_cover`, the lines are those that the other edges have without the beelines.
void count_with_beelines(const Problem& problem, LaidOut& result, const Segments& rest,
                         std::optional<std::vector<CoverLine>> rest_cover) {
  Drawing& drawing = result.drawing;
  std::vector<Beeline> beelines;
  Terrain terrain;
  const std::vector<BeelineCurve> curves = nominal_curves(problem, result, beelines, terrain);
  Straightness& is_straight = result.beelines->is_straight;
  for (const std::vector<Point>& route : drawing.edges) is_straight.add(route.size() == 2);
  int bows = 0;
  for (int i = 0; i < size_of(beelines); ++i) {
    const EdgeId edge = beelines[i].edge;
    std::vector<Point>& route = drawing.edges[edge];
    is_straight[edge] = curves[i].spline.is_straight;
    if (is_straight[edge]) route = {route.front(), route.back()};
    bows += !is_straight[edge] && route.size() == 2 ? 1 : 0;
    if (!beelines[i].is_hidden) terrain.routes[edge] = curves[i].spline.flattened();
  }
  for (const LineCrossing& crossing : crossings_among(terrain.routes, terrain.vertices)) {
    if (problem.edges[crossing.first].is_beeline || problem.edges[crossing.second].is_beeline)
      drawing.crossings.push_back(nearest_point(crossing.at));
  }
  if (size_of(drawing.crossings) > limits::crossings) throw too_dense(problem.span);
  // Passes that have been left out may have been outermost.
  if (!result.beelines->rest) drawing = placed(std::move(drawing), false, 0);
  result.segments = segments_with_beelines(problem, graph_of(problem), drawing, is_straight, rest);
  result.cover = rest_cover ? std::move(*rest_cover) : greedy_cover(problem, drawing, is_straight, result.segments);
  const Box bounds = graph_bounds_of(drawing);
  result.measures = {{"segments", result.segments.count, 1},
                     {"bends", bend_count(drawing) + bows, 0},
                     {"cover", size_of(result.cover), 1},
                     {"crossings", size_of(drawing.crossings), 0},
                     {"width", bounds.width()},
                     {"height", bounds.height()},
                     {"alignments", size_of(result.alignments)}};
}

LaidOut outset_for(const Problem& problem, const Goal& goal) {
  LaidOut result{.mirrored = goal.mirror, .placings = problem.placings};
  add_flows(problem, goal, result);
  return result;
}

/// A drawing of the rest, with each beeline from vertex to vertex or frame.
Drawing completed_with_beelines(const Problem& problem, const Subproblem& part, const Drawing& rest) {
  Drawing whole{IdVector<VertexId, Box>(problem.vertices.size()),
                IdVector<EdgeId, std::vector<Point>>(problem.edges.size()), rest.crossings, rest.frames};
  for (const VertexId vertex : part.vertices.ids()) whole.vertices[part.vertices[vertex]] = rest.vertices[vertex];
  for (const EdgeId edge : part.edges.ids()) whole.edges[part.edges[edge]] = rest.edges[edge];
  const Nesting nesting = nesting_of(problem.vertices.size(), problem.placings);
  const auto room_of = [&](VertexId vertex) {
    return as_rect(problem.vertices[vertex].is_frame_end ? rest.frames[nesting.group_of[vertex]]
                                                         : whole.vertices[vertex]);
  };
  for (const EdgeId id : problem.edges.ids()) {
    const Problem::EdgeFacts& edge = problem.edges[id];
    if (!edge.is_beeline) continue;
    for (const auto& [own, other] : {std::pair(edge.source, edge.target), std::pair(edge.target, edge.source)}) {
      const bool is_on_frame = problem.vertices[own].is_frame_end;
      const Point end = whole.edges[id].emplace_back(
          nearest_point(is_on_frame ? spot_on_frame(room_of(own), room_of(other)) : room_of(own).center()));
      if (is_on_frame) whole.vertices[own] = {end, end};
    }
  }
  return whole;
}

/// The grid may have more lines than the author's, so each keeps its distance from the line between the ends, as far
/// as the grid can show that. The page asks the figure itself.
void add_vias(const Problem& problem, const Goal& goal, Drawing& drawing) {
  const auto as_turned = [&](const SketchPosition& at) {
    return transformed(Spot{at.x, at.y}, goal.mirror, goal.rotate);
  };
  for (const EdgeId id : problem.edges.ids()) {
    const Problem::EdgeFacts& edge = problem.edges[id];
    if (!edge.is_beeline || problem.vertices[edge.source].is_frame_end || problem.vertices[edge.target].is_frame_end)
      continue;
    std::vector<Point>& route = drawing.edges[id];
    const std::array given{as_turned(*problem.vertices[edge.source].at), as_turned(*problem.vertices[edge.target].at)};
    const std::array found{as_spot(route.front()), as_spot(route.back())};
    for (const SketchPosition& via : edge.route.via) {
      const Spot on_line = carried_along(as_turned(via), given, found, {});
      const Spot aside = carried_along(as_turned(via), given, found, {1, 1}) - on_line;
      const double length = std::clamp(length_of(aside), 1.0, 1.0 * limits::grid_span);
      const Point point = nearest_point(on_line + direction({}, aside) * length);
      if (point != route.back() && point != route.end()[-2]) route.insert(route.end() - 1, point);
    }
  }
}

}  // namespace

LaidOut of_beelines_alone(const Problem& problem, const Goal& goal, Drawing drawing,
                          std::optional<double> lines_per_unit) {
  for (const EdgeId edge : problem.edges.ids()) {
    if (drawing.edges[edge].empty())
      drawing.edges[edge] = {drawing.vertices[problem.edges[edge].source].low,
                             drawing.vertices[problem.edges[edge].target].low};
  }
  LaidOut result = outset_for(problem, goal);
  result.drawing = placed(std::move(drawing), goal.mirror, goal.rotate);
  const bool is_levelled = goal.flow() && (goal.layout != Layout::fixed || goal.tight);
  const double lines = is_levelled      ? lines_per_pitch
                       : lines_per_unit ? *lines_per_unit
                                        : natural_lines_per_unit(graph_of(problem), result.drawing);
  result.beelines = {.lines_per_unit = lines, .is_levelled = is_levelled};
  count_with_beelines(problem, result, {}, {});
  return result;
}

LaidOut with_beelines(const Problem& problem, const Goal& goal, const Subproblem& part, LaidOut rest,
                      double lines_per_unit) {
  LaidOut result = outset_for(problem, goal);
  result.drawing = completed_with_beelines(problem, part, rest.drawing);
  if (goal.layout == Layout::fixed) add_vias(problem, goal, result.drawing);
  if (rest.cells) result.cells = completed_with_beelines(problem, part, *rest.cells);
  result.alignments = rest.alignments;
  result.warnings = rest.warnings;
  result.is_folded = rest.is_folded;
  for (const EdgeId edge : rest.bundles.ids()) {
    result.bundles.resize(problem.edges.size());
    result.bundles[part.edges[edge]] = rest.bundles[edge];
  }
  std::optional<std::vector<CoverLine>> cover;
  if (2 * part.edges.size() >= problem.edges.size()) {
    for (CoverLine& line : cover.emplace(rest.cover)) {
      for (EdgeId& edge : line.edges) edge = part.edges[edge];
    }
  }
  const auto kept = std::make_shared<const LaidOut>(std::move(rest));
  result.beelines = {.rest = kept, .vertices = part.vertices, .edges = part.edges, .lines_per_unit = lines_per_unit};
  count_with_beelines(problem, result, kept->segments, std::move(cover));
  return result;
}

}  // namespace fewlines
