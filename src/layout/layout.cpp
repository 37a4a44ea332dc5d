#include "layout/layout.hpp"

#include <algorithm>
#include <stdexcept>

#include "grid/pack.hpp"
#include "layout/free_layout.hpp"
#include "layout/upward_layout.hpp"

namespace fewlines {
namespace {

/// Packs the drawings side by side, and adds up what is proven of them.
ComponentDrawing assemble(const Figure& figure, const std::vector<Component>& components,
                          std::vector<ComponentDrawing> parts) {
  std::vector<Point> extents;
  for (const ComponentDrawing& part : parts) {
    const Box bounds = bounds_of(part.drawing);
    extents.push_back(bounds.high - bounds.low);
  }
  const std::vector<Point> corners = pack(extents);
  ComponentDrawing whole{.fewest_lines = 0};
  whole.drawing.vertices.resize(figure.vertices.size());
  whole.drawing.edges.resize(figure.edges.size());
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

/// Planned lines pass a box only once, so with boxes the drawing with fewest segments may have the smaller cover.
ComponentDrawing draw_component(const Component& component, Layout layout, const Options& options,
                                const Progress& progress) {
  if (layout == Layout::upward) return draw_upward(component, options);
  const Graph& graph = component.graph;
  ComponentDrawing drawn = draw_freely(component, layout, options, progress);
  if (layout != Layout::cover || graph.largest_degree() <= point_degree) return drawn;
  ComponentDrawing plain = draw_freely(component, Layout::segments, options, progress);
  const auto rank = [&](const ComponentDrawing& part) {
    return std::tuple(part.drawing.crossings.size(), cover_size(graph, part.drawing, part.straight),
                      segments_of(graph, part.drawing).count, bend_count(part.drawing));
  };
  plain.fewest_lines = drawn.fewest_lines;
  return std::move(rank(plain) < rank(drawn) ? plain : drawn);
}

/// Each straight vertical edge puts two vertices on one line.
int vertical_lines(const Drawing& drawing) {
  const auto is_vertical = [](const std::vector<Point>& route) {
    return route.size() == 2 && route[0].x == route[1].x;
  };
  return drawing.vertices.size() - static_cast<int>(std::ranges::count_if(drawing.edges, is_vertical));
}

}  // namespace

LaidOut lay_out(const Figure& figure, const Options& options, const Progress& progress) {
  const Layout layout = options.layout ? *options.layout : default_layout(figure);
  const bool upward = layout == Layout::upward;
  const std::vector<Component> components = components_of(figure);
  std::vector<ComponentDrawing> parts;
  if (upward && progress) progress("upward");
  parts.reserve(components.size());
  for (const Component& component : components) {
    parts.push_back(draw_component(component, layout, options, progress));
  }
  if (progress) progress("cover");
  ComponentDrawing whole = assemble(figure, components, std::move(parts));
  const Measure verticals{"vertical_lines", vertical_lines(whole.drawing), whole.fewest_vertical_lines};
  const Warnings warnings = upward ? arrows_against_flow(figure, whole.drawing) : Warnings();
  if (upward) whole.drawing = placed(std::move(whole.drawing), false, -static_cast<int>(options.source));

  LaidOut result{layout, placed(std::move(whole.drawing), options.mirror, options.rotate)};
  result.warnings = warnings;
  result.mirrored = options.mirror;
  const Graph graph = graph_of(figure);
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
  if (upward) result.measures.push_back(verticals);
  return result;
}

const Measure& LaidOut::measure(std::string_view name) const {
  const auto found = std::ranges::find(measures, name, &Measure::name);
  if (found == measures.end()) throw std::logic_error("no such measure");
  return *found;
}

Layout default_layout(const Figure& figure) {
  if (figure.kind == FigureKind::graph) return Layout::segments;
  try {
    for (Component& component : components_of(figure)) {
      component.wishes.clear();
      upward_shape(component, false);
    }
    return Layout::upward;
  } catch (const InputError&) {  // a degree or a later edge rules it out
    return Layout::segments;
  }
}

SpqTree spq_tree_of(const Figure& figure) {
  const std::vector<Component> components = components_of(figure);
  if (components.size() != 1 || figure.edges.empty()) {
    throw InputError(figure.span, "only a connected graph with an edge has an SPQ tree", "leave out view=spq");
  }
  return series_parallel_tree(components.front());
}

}  // namespace fewlines
