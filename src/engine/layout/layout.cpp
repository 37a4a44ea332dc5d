#include "engine/layout/layout.hpp"

#include <algorithm>
#include <stdexcept>

#include "engine/grid/pack.hpp"
#include "engine/layout/box_loops.hpp"
#include "engine/layout/fold.hpp"
#include "engine/layout/strategy.hpp"
#include "engine/layout/upward_layout.hpp"

namespace fewlines {
namespace {

/// So many directed components all start on one row. More would make a ribbon.
constexpr int most_side_by_side = 6;

void enter(Drawing part, const Component& component, Drawing& whole) {
  whole.vertices.resize(component.problem->vertices.size());
  whole.edges.resize(component.problem->edges.size());
  for (const VertexId vertex : component.vertices.ids())
    whole.vertices[component.vertices[vertex]] = part.vertices[vertex];
  for (const EdgeId edge : component.edges.ids()) whole.edges[component.edges[edge]] = std::move(part.edges[edge]);
  whole.crossings.insert(whole.crossings.end(), part.crossings.begin(), part.crossings.end());
}

IdVector<VertexId, DartId> parents_in(const std::vector<Component>& components,
                                      const std::vector<ComponentDrawing>& parts) {
  IdVector<VertexId, DartId> to_parent;
  for (int i = 0; i < size_of(parts); ++i) {
    if (parts[i].to_parent.empty()) return {};
    const Component& component = components[i];
    to_parent.resize(component.problem->vertices.size());
    for (const VertexId vertex : component.vertices.ids()) {
      const DartId up = parts[i].to_parent[vertex];
      if (!up) continue;
      const auto& at = parts[i].drawing.cells.vertices;
      if (parts.size() > 1 && at[component.graph.target(up)].low.y < at[vertex].low.y) return {};
      to_parent[component.vertices[vertex]] = same_end(up, component.edges[edge_of(up)]);
    }
  }
  return to_parent;
}

/// Packs the drawings side by side, and adds up what is proven of them. Directed ones have a `source`.
ComponentDrawing assemble(const std::vector<Component>& components, std::vector<ComponentDrawing> parts,
                          std::optional<PageSide> source) {
  std::vector<Point> extents;
  bool has_tracks = false;
  for (const ComponentDrawing& part : parts) {
    const Box bounds = bounds_of(part.drawing.cells);
    extents.push_back(bounds.high - bounds.low);
    has_tracks = has_tracks || part.drawing.has_tracks();
  }
  std::vector<Point> corners = source && size_of(parts) <= most_side_by_side ? side_by_side(extents) : pack(extents);
  const bool from_the_right = source && runs_right_to_left(*source);
  for (int i = 0; i < size_of(corners) && from_the_right; ++i) corners[i].x = -corners[i].x - extents[i].x;
  ComponentDrawing whole{.fewest_lines = 0, .to_parent = parents_in(components, parts)};
  for (int i = 0; i < size_of(parts); ++i) {
    const Component& component = components[i];
    TrackedDrawing drawing = placed(std::move(parts[i].drawing), false, 0, corners[i]);
    if (has_tracks)
      enter(drawing.has_tracks() ? std::move(drawing.offsets) : zero_offsets(drawing.cells), component,
            whole.drawing.offsets);
    enter(std::move(drawing.cells), component, whole.drawing.cells);
    for (const EdgeId edge : parts[i].straight) whole.straight.push_back(component.edges[edge]);
    whole.fewest_segments += parts[i].fewest_segments;
    whole.fewest_bends += parts[i].fewest_bends;
    whole.fewest_lines += parts[i].fewest_lines;
    whole.fewest_crossings += parts[i].fewest_crossings;
    whole.fewest_vertical_lines += parts[i].fewest_vertical_lines;
  }
  return whole;
}

/// Each straight vertical edge puts two vertices on one line.
int vertical_lines(const Drawing& drawing) {
  const auto is_vertical = [](const std::vector<Point>& route) {
    return route.size() == 2 && route[0].x == route[1].x;
  };
  return drawing.vertices.size() - static_cast<int>(std::ranges::count_if(drawing.edges, is_vertical));
}

/// All components, turned and folded as asked.
ComponentDrawing draw_whole(const Problem& problem, Layout layout, const Goal& goal, const Progress& progress,
                            Warnings& warnings) {
  const Strategy strategy = strategy_for(layout);
  const std::vector<Component> components = components_of(problem);
  std::vector<ComponentDrawing> parts;
  parts.reserve(components.size());
  for (const Component& component : components) {
    if (parts.emplace_back(strategy.draw(component, goal, progress)).needs_bars) return parts.back();
  }
  ComponentDrawing whole =
      assemble(components, std::move(parts), layout == Layout::directed ? std::optional(goal.source) : std::nullopt);
  whole.vertical_lines = vertical_lines(whole.drawing.cells);
  if (strategy.check_flow != nullptr) warnings = strategy.check_flow(problem, whole.drawing.cells);
  if (strategy.flows) {
    whole.drawing = placed(std::move(whole.drawing), false, -static_cast<int>(goal.source));
  } else if (goal.strips > 1) {
    whole.drawing = folded(problem, std::move(whole.drawing), goal.strips);
    std::erase_if(whole.straight, [&](EdgeId edge) { return whole.drawing.cells.edges[edge].size() > 2; });
  }
  whole.drawing = placed(std::move(whole.drawing), goal.mirror, goal.rotate);
  return whole;
}

/// What becomes of a heading in a drawing that flows from the top down.
Heading on_page(Heading heading, const Goal& goal) {
  return heading_between(
      {}, transformed(step(turned_right(heading, static_cast<int>(goal.source))), goal.mirror, goal.rotate));
}

std::optional<Heading> flow_for(Layout layout, const Goal& goal) {
  return layout == Layout::directed ? std::optional(on_page(Heading::south, goal)) : std::nullopt;
}

std::optional<Trees> trees_of(const Problem& problem, const Goal& goal, const ComponentDrawing& whole) {
  if (whole.to_parent.empty()) return std::nullopt;
  Trees trees{whole.to_parent, on_page(Heading::south, goal),
              on_page(runs_right_to_left(goal.source) ? Heading::west : Heading::east, goal), forks_for(problem, goal)};
  const auto up = std::find_if(whole.to_parent.begin(), whole.to_parent.end(), [](DartId dart) { return bool(dart); });
  if (up != whole.to_parent.end()) trees.levels_follow = opposite(heading_of(whole.drawing.cells, *up));
  return trees;
}

/// Likewise, but the loops of compact boxes are added last, so that they bend no other edge.
ComponentDrawing draw_around_loops(const Problem& problem, Layout layout, const Goal& goal, const Progress& progress,
                                   Warnings& warnings) {
  const std::optional<Heading> flow = flow_for(layout, goal);
  const bool compact = flow || (goal.boxes == BoxStyle::compact && layout != Layout::upward);
  const std::optional<LooplessProblem> loopless = compact ? without_box_loops(problem, flow.has_value()) : std::nullopt;
  ComponentDrawing whole = draw_whole(loopless ? loopless->problem : problem, layout, goal, progress, warnings);
  if (!loopless || whole.needs_bars) return whole;
  whole.drawing = with_box_loops(problem, *loopless, std::move(whole.drawing), flow);
  for (EdgeId& edge : whole.straight) edge = loopless->original[edge];
  // With its loops the vertex is a box, which the bounds for a point say nothing of.
  const Graph graph = graph_of(problem);
  whole.fewest_segments = forced_segments(graph);
  whole.fewest_bends = 0;
  whole.fewest_lines = cover_lower_bound(graph, false);
  return whole;
}

Diagnostic bars_warning(const Problem& problem) {
  const auto line = std::ranges::find(problem.wishes, Wish::Kind::line, &Wish::kind);
  return {line->span, "compact vertices cannot keep all lines straight, so vertices are stretched",
          "write boxes=stretch to accept that, or let at most one line leave a vertex on each side"};
}

LaidOut lay_out_as(Layout layout, const Problem& problem, const Goal& goal, const Progress& progress) {
  Warnings warnings;
  ComponentDrawing whole = draw_around_loops(problem, layout, goal, progress, warnings);
  if (whole.needs_bars) {
    Goal with_bars = goal;
    with_bars.boxes = BoxStyle::stretch;
    whole = draw_whole(problem, layout, with_bars, progress, warnings);
    warnings.push_back(bars_warning(problem));
  }
  if (progress) progress("cover");
  LaidOut result{.layout = layout,
                 .warnings = warnings,
                 .mirrored = goal.mirror,
                 .flow = flow_for(layout, goal),
                 .trees = trees_of(problem, goal, whole)};
  if (whole.drawing.has_tracks()) result.cells = whole.drawing.cells;
  result.drawing = spread_out(std::move(whole.drawing));
  const Graph graph = graph_of(problem);
  result.segments = segments_of(graph, result.drawing);
  result.cover = smallest_cover(graph, result.drawing, result.segments, whole.straight);
  result.alignments = alignments_of(result.drawing);
  const Box bounds = bounds_of(result.drawing);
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
