#include "engine/layout/layout.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/limits.hpp"
#include "engine/layout/all_components.hpp"
#include "engine/layout/arranged_layout.hpp"
#include "engine/layout/fixed_layout.hpp"
#include "engine/layout/upward_layout.hpp"
#include "engine/layout/yielding_placings.hpp"
#include "engine/route/intersections.hpp"

namespace fewlines {
namespace {

std::optional<Trees> trees_of(const Problem& problem, const Goal& goal, const ComponentDrawing& whole) {
  if (whole.to_parent.empty()) return std::nullopt;
  Trees trees{whole.to_parent, on_page(Heading::south, goal),
              on_page(runs_right_to_left(goal.source) ? Heading::west : Heading::east, goal), forks_for(problem, goal)};
  const auto up = std::find_if(whole.to_parent.begin(), whole.to_parent.end(), [](DartId dart) { return bool(dart); });
  if (up != whole.to_parent.end()) trees.levels_follow = opposite(heading_of(whole.drawing.cells, *up));
  return trees;
}

/// `met` are the placings that hold, which is all of them unless they may yield.
ComponentDrawing draw_as(Layout layout, const Problem& problem, const Goal& goal, const Progress& progress,
                         Warnings& warnings, std::vector<Placing>& met) {
  met = problem.placings;
  if (layout != Layout::fixed && met.empty()) return draw_components(problem, layout, goal, progress, warnings);
  Goal unturned = goal;
  unturned.mirror = false;
  unturned.rotate = 0;
  unturned.strips = 1;
  const auto draw = [&](const Problem& some) {
    return layout == Layout::fixed ? draw_fixed(some, unturned, progress, warnings)
                                   : draw_arranged(some, layout, unturned, progress, warnings);
  };
  ComponentDrawing whole = problem.placings_may_yield
                               ? draw_with_yielding_placings(problem, layout, unturned, draw, warnings, met)
                               : draw(problem);
  whole.drawing = placed(std::move(whole.drawing), goal.mirror, goal.rotate);
  if (whole.given) whole.given = placed(std::move(*whole.given), goal.mirror, goal.rotate);
  return whole;
}

void find_crossings(const Problem& problem, const Goal& goal, Drawing& drawing) {
  drawing.crossings = crossings_in(drawing).points;
  if (size_of(drawing.crossings) > limits::crossings) throw too_dense(problem.span);
  if (goal.may_cross || drawing.crossings.empty()) return;
  throw InputError(problem.span, "no drawing was found where things stand as wished and no edges cross",
                   "remove crossings=forbid");
}

void warn_of_vias(const Problem& problem, Warnings& warnings) {
  const auto edge = std::find_if(problem.edges.begin(), problem.edges.end(),
                                 [](const Problem::EdgeFacts& facts) { return !facts.route.via.empty(); });
  if (edge == problem.edges.end()) return;
  warnings.push_back(
      {edge->route.via.front().span, "a via has no effect in this layout", "write layout=fixed, or use from and to"});
}

LaidOut lay_out_as(Layout layout, const Problem& problem, const Goal& goal, const Progress& progress) {
  Warnings warnings;
  std::vector<Placing> placings;
  ComponentDrawing whole = draw_as(layout, problem, goal, progress, warnings, placings);
  if (layout != Layout::fixed) warn_of_vias(problem, warnings);
  if (progress) progress("cover");
  LaidOut result{.layout = layout,
                 .warnings = warnings,
                 .mirrored = goal.mirror,
                 .flow = flow_for(layout, goal),
                 .trees = trees_of(problem, goal, whole),
                 .placings = std::move(placings),
                 .given = std::move(whole.given)};
  if (whole.drawing.has_tracks()) result.cells = whole.drawing.cells;
  const Graph graph = graph_of(problem);
  if (whole.drawing.has_tracks()) result.tracks = tracks_in(graph, whole.drawing);
  result.drawing = spread_out(std::move(whole.drawing));
  if (layout == Layout::fixed || !result.placings.empty()) find_crossings(problem, goal, result.drawing);
  result.segments = segments_of(graph, result.drawing);
  result.cover = smallest_cover(graph, result.drawing, result.segments, whole.straight);
  result.alignments = alignments_of(result.drawing);
  const Box bounds = graph_bounds_of(result.drawing);
  result.measures = {{"segments", result.segments.count, whole.fewest_segments},
                     {"bends", bend_count(result.drawing), whole.fewest_bends},
                     {"cover", size_of(result.cover), whole.fewest_lines},
                     {"crossings", size_of(result.drawing.crossings), whole.fewest_crossings},
                     {"width", bounds.width()},
                     {"height", bounds.height()},
                     {"alignments", size_of(result.alignments)}};
  if (layout == Layout::upward)
    result.measures.push_back({"vertical_lines", whole.vertical_lines, whole.fewest_vertical_lines});
  return result;
}

}  // namespace

LaidOut lay_out(const Problem& problem, const Goal& goal, const Progress& progress) {
  const Layout layout = goal.layout ? *goal.layout : default_layout(problem, goal.forks.has_value());
  if (goal.layout || layout != Layout::directed) return lay_out_as(layout, problem, goal, progress);
  if (!goal.may_direct) return lay_out_as(Layout::segments, problem, goal, progress);
  try {
    return lay_out_as(layout, problem, goal, progress);
  } catch (const InputError& error) {
    LaidOut undirected = lay_out_as(Layout::segments, problem, goal, progress);
    Diagnostic warning = error.errors().front();
    warning.message += ", so the figure is drawn without a direction";
    warning.hint = "write layout=segments to accept that";
    undirected.warnings.push_back(std::move(warning));
    return undirected;
  }
}

const Measure& LaidOut::measure(std::string_view name) const {
  const auto found = std::ranges::find(measures, name, &Measure::name);
  if (found == measures.end()) throw std::logic_error("no such measure");
  return *found;
}

Layout default_layout(const Problem& problem, bool asks_for_forks) {
  if (problem.kind == FigureKind::graph) return problem.is_digraph ? Layout::directed : Layout::segments;
  if (!problem.placings.empty()) return Layout::directed;
  if (asks_for_forks && problem.kind == FigureKind::tree) return Layout::directed;
  const auto has_places = [](const Problem::VertexFacts& vertex) { return vertex.places.any(); };
  if (std::any_of(problem.vertices.begin(), problem.vertices.end(), has_places)) return Layout::directed;
  for (Component& component : components_of(problem)) {
    component.wishes.clear();
    // A degree or a later edge may rule it out.
    if (std::holds_alternative<InputError>(upward_shape(component, false)))
      return problem.kind == FigureKind::tree ? Layout::directed : Layout::segments;
  }
  return Layout::upward;
}

SpqTree spq_tree_of(const Problem& problem) {
  const std::vector<Component> components = components_of(problem);
  if (components.size() != 1 || problem.edges.empty()) {
    throw InputError(problem.span, "only a connected graph with an edge has an SPQ tree", "leave out view=spq");
  }
  return value_or_throw(series_parallel_tree(components.front()));
}

}  // namespace fewlines
