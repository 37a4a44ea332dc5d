#include "engine/layout/strategy.hpp"

#include "engine/cover/cover.hpp"
#include "engine/layout/directed_layout.hpp"
#include "engine/layout/free_layout.hpp"
#include "engine/layout/upward_layout.hpp"

namespace fewlines {
namespace {

ComponentDrawing with_fewest_segments(const Component& component, const Goal& goal, const Progress& progress) {
  return draw_freely(component, Layout::segments, goal, progress);
}

ComponentDrawing with_fewest_bends(const Component& component, const Goal& goal, const Progress& progress) {
  return draw_freely(component, Layout::bends, goal, progress);
}

/// The drawing with fewest segments may have a cover as small, or with boxes, which planned lines pass only once, a
/// smaller one.
ComponentDrawing with_fewest_lines(const Component& component, const Goal& goal, const Progress& progress) {
  const Graph& graph = component.graph;
  ComponentDrawing drawn = draw_freely(component, Layout::cover, goal, progress);
  if (drawn.needs_bars || (goal.effort == 0 && graph.largest_degree() <= point_degree)) return drawn;
  ComponentDrawing plain = with_fewest_segments(component, goal, progress);
  const auto rank = [&](const ComponentDrawing& part) {
    const Drawing drawing = spread_out(part.drawing);
    return std::tuple(drawing.crossings.size(), cover_size(graph, drawing, part.straight),
                      segments_of(graph, drawing).count, bend_count(drawing));
  };
  plain.fewest_lines = drawn.fewest_lines;
  return std::move(!plain.needs_bars && rank(plain) < rank(drawn) ? plain : drawn);
}

}  // namespace

Strategy strategy_for(Layout layout) {
  switch (layout) {
    case Layout::bends: return {with_fewest_bends};
    case Layout::cover: return {with_fewest_lines};
    case Layout::upward: return {draw_upward, true, arrows_against_flow};
    case Layout::directed: return {draw_directed, true};
    default: return {with_fewest_segments};
  }
}

}  // namespace fewlines
