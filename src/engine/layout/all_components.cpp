#include "engine/layout/all_components.hpp"

#include <algorithm>

#include "engine/embed/crossing_bound.hpp"
#include "engine/grid/pack.hpp"
#include "engine/layout/box_loops.hpp"
#include "engine/layout/fold.hpp"
#include "engine/layout/renumber.hpp"
#include "engine/layout/strategy.hpp"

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
  std::vector<Component> components = components_of(problem);
  // A layout that flows keeps the order in which things are written.
  if (!strategy.flows) std::ranges::for_each(components, renumber_if_large);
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

}  // namespace

ComponentDrawing draw_components(const Problem& problem, Layout layout, const Goal& goal, const Progress& progress,
                                 Warnings& warnings) {
  ComponentDrawing whole = draw_around_loops(problem, layout, goal, progress, warnings);
  if (!whole.needs_bars) return whole;
  Goal with_bars = goal;
  with_bars.boxes = BoxStyle::stretch;
  whole = draw_whole(problem, layout, with_bars, progress, warnings);
  warnings.push_back(bars_warning(problem));
  return whole;
}

Heading on_page(Heading heading, const Goal& goal) {
  return heading_between(
      {}, transformed(step(turned_right(heading, static_cast<int>(goal.source))), goal.mirror, goal.rotate));
}

std::optional<Heading> flow_for(Layout layout, const Goal& goal) {
  const bool flows = layout == Layout::directed || (layout == Layout::fixed && goal.source_is_given);
  return flows ? std::optional(on_page(Heading::south, goal)) : std::nullopt;
}

ComponentDrawing with_plain_bounds(const Graph& graph, TrackedDrawing drawing) {
  return {.drawing = std::move(drawing),
          .fewest_segments = forced_segments(graph),
          .fewest_lines = cover_lower_bound(graph, false),
          .fewest_crossings = static_cast<int>(crossings_lower_bound(graph))};
}

}  // namespace fewlines
