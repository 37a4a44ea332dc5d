#include "engine/propose/proposal.hpp"

#include "engine/embed/crossing_bound.hpp"
#include "engine/grid/pack.hpp"
#include "engine/line_search/fewest_lines.hpp"
#include "engine/shape/shape.hpp"

namespace fewlines {
namespace {

/// So many directed components all start on one row. More would make a ribbon.
constexpr int most_side_by_side = 6;

}  // namespace

Proposal plain_proposal(const Problem& problem, const Graph& graph, TrackedDrawing drawing) {
  return {std::move(drawing),
          straight_edges_of(problem),
          {forced_segments(graph), 0, cover_lower_bound(graph, false), static_cast<int>(crossings_lower_bound(graph))}};
}

Proposal assembled(const Problem& problem, const std::vector<Subproblem>& parts, std::vector<Proposal> drawings,
                   const Goal& goal, const std::vector<int>& row_starts) {
  const int turns = has_source(goal) ? static_cast<int>(goal.source) : 0;
  std::vector<Point> extents;
  int groups = 0;
  for (const Proposal& part : drawings) {
    const Box bounds = bounds_of(part.drawing.cells);
    extents.push_back(turns % 2 == 0 ? Point{bounds.width(), bounds.height()} : Point{bounds.height(), bounds.width()});
    groups += part.drawing.cells.frames.size();
  }
  const bool has_rows = !row_starts.empty() || (goal.flow() && size_of(parts) <= most_side_by_side);
  const std::vector<Point> corners =
      has_rows ? pack_in_rows(extents, row_starts) : pack(extents, goal.flow().has_value());
  const auto on_page = [&](Point point) {
    return transformed(point, has_source(goal) && goal.runs_right_to_left(), -turns);
  };

  Proposal whole;
  Drawing& cells = whole.drawing.cells;
  cells.vertices.resize(problem.vertices.size());
  cells.edges.resize(problem.edges.size());
  cells.frames.resize(groups);
  for (int i = 0; i < size_of(parts); ++i) {
    auto& [drawing, straight, fewest, reduced] = drawings[i];
    const Point corner = spanning(on_page(corners[i]), on_page(corners[i] + extents[i])).low;
    enter(placed(std::move(drawing), false, 0, corner), parts[i], whole.drawing);
    for (const EdgeId edge : straight) whole.straight.push_back(parts[i].edges[edge]);
    for (const auto count : {&LowerBounds::segments, &LowerBounds::bends, &LowerBounds::lines, &LowerBounds::crossings,
                             &LowerBounds::vertical_lines})
      whole.fewest.*count += fewest.*count;
  }
  whole.drawing = placed(std::move(whole.drawing), false, 0);
  return whole;
}

}  // namespace fewlines
