#include "engine/layout/layout.hpp"

#include <algorithm>
#include <stdexcept>

#include "engine/grid/pack.hpp"
#include "engine/layout/strategy.hpp"
#include "engine/layout/upward_layout.hpp"

namespace fewlines {
namespace {

/// Packs the drawings side by side, and adds up what is proven of them.
ComponentDrawing assemble(const Problem& problem, const std::vector<Component>& components,
                          std::vector<ComponentDrawing> parts) {
  std::vector<Point> extents;
  for (const ComponentDrawing& part : parts) {
    const Box bounds = bounds_of(part.drawing);
    extents.push_back(bounds.high - bounds.low);
  }
  const std::vector<Point> corners = pack(extents);
  ComponentDrawing whole{.fewest_lines = 0};
  whole.drawing.vertices.resize(problem.vertices.size());
  whole.drawing.edges.resize(problem.edges.size());
  for (int i = 0; i < size_of(parts); ++i) {
    const Component& component = components[i];
    Drawing drawing = placed(std::move(parts[i].drawing), false, 0, corners[i]);
    for (const VertexId vertex : component.vertices.ids())
      whole.drawing.vertices[component.vertices[vertex]] = drawing.vertices[vertex];
    for (const EdgeId edge : component.edges.ids())
      whole.drawing.edges[component.edges[edge]] = std::move(drawing.edges[edge]);
    whole.drawing.crossings.insert(whole.drawing.crossings.end(), drawing.crossings.begin(), drawing.crossings.end());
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

}  // namespace

LaidOut lay_out(const Problem& problem, const Goal& goal, const Progress& progress) {
  const Layout layout = goal.layout ? *goal.layout : default_layout(problem);
  const Strategy strategy = strategy_for(layout);
  const std::vector<Component> components = components_of(problem);
  std::vector<ComponentDrawing> parts;
  parts.reserve(components.size());
  for (const Component& component : components) {
    parts.push_back(strategy.draw(component, goal, progress));
  }
  if (progress) progress("cover");
  ComponentDrawing whole = assemble(problem, components, std::move(parts));
  const Measure verticals{"vertical_lines", vertical_lines(whole.drawing), whole.fewest_vertical_lines};
  Warnings warnings;
  if (strategy.check_flow != nullptr) {
    warnings = strategy.check_flow(problem, whole.drawing);
    whole.drawing = placed(std::move(whole.drawing), false, -static_cast<int>(goal.source));
  }

  LaidOut result{layout, placed(std::move(whole.drawing), goal.mirror, goal.rotate)};
  result.warnings = warnings;
  result.mirrored = goal.mirror;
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
  if (layout == Layout::upward) result.measures.push_back(verticals);
  return result;
}

const Measure& LaidOut::measure(std::string_view name) const {
  const auto found = std::ranges::find(measures, name, &Measure::name);
  if (found == measures.end()) throw std::logic_error("no such measure");
  return *found;
}

Layout default_layout(const Problem& problem) {
  if (problem.kind == FigureKind::graph) return Layout::segments;
  for (Component& component : components_of(problem)) {
    component.wishes.clear();
    // A degree or a later edge may rule it out.
    if (std::holds_alternative<InputError>(upward_shape(component, false))) return Layout::segments;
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
