#include "paper/page/structure_rules.hpp"

#include <algorithm>
#include <map>

#include "figure/ends.hpp"
#include "paper/page/equal_spans.hpp"
#include "paper/page/tree_page.hpp"

namespace fewlines {
namespace {

/// More than the edges and frames that a tree stretches to be tidy.
constexpr int untidy_price = 64;
/// More than the edges and equal spans that would draw the steps after a loop out of the spine.
constexpr int off_the_spine_price = 2000;

/// A level that nothing ties to the next could slide past it.
void keep_levels_in_order(Axis& axis) {
  std::map<int, int> levels;
  for (int vertex = 0; vertex < shown_vertex_count(axis.page.figure); ++vertex)
    levels.try_emplace(axis.line_of(vertex), vertex);
  for (auto low = levels.begin(), high = std::next(low); high != levels.end(); low = high++)
    axis.add_limit(low->second, high->second,
                   axis.position(high->second) - axis.position(low->second) - axis.page.options.font_size);
}

/// The line along the flow from the first vertex, if that is alone on its level.
void keep_spine(Axis& axis) {
  std::vector<int> vertices;
  for (const VertexId vertex : axis.graph.vertices()) {
    if (axis.graph.degree(vertex) > 0) vertices.push_back(vertex.index);
  }
  const auto depth = [&](int vertex) { return depth_along(*axis.page.laid_out.flow, axis.handles[vertex].cell); };
  std::ranges::stable_sort(vertices, {}, depth);
  if (vertices.size() < 2 || depth(vertices[0]) == depth(vertices[1])) return;
  std::erase_if(vertices,
                [&, spine = axis.line_of(vertices.front())](int vertex) { return axis.line_of(vertex) != spine; });
  for (int i = 1; i < size_of(vertices); ++i) axis.align(vertices[i - 1], vertices[i], 0, off_the_spine_price);
}

}  // namespace

void tie_rows(const Axis& axis, DisjointSets& ties) {
  const LaidOut& laid_out = axis.page.laid_out;
  std::map<int, int> in_row;
  for (int vertex = 0, count = shown_vertex_count(axis.page.figure); vertex < count && axis.is_along_flow(); ++vertex)
    ties.unite(vertex, in_row.try_emplace(axis.line_of(vertex), vertex).first->second);
  std::map<Point, int> bend_at;
  for (const EdgeId edge : axis.graph.edges()) {
    for (int bend = 1; bend + 1 < size_of(laid_out.drawing.edges[edge]) && laid_out.flow; ++bend) {
      const int handle = axis.numbers.first_of_edge[edge] + bend;
      ties.unite(handle, bend_at.try_emplace(laid_out.drawing.edges[edge][bend], handle).first->second);
    }
  }
  for (const Placing& placing : laid_out.placings) {
    for (int i = 1; i < size_of(placing.vertices) && placing.is_lineup(); ++i) {
      const int first = placing.vertices[0].index;
      if (axis.line_of(first) == axis.line_of(placing.vertices[i].index)) ties.unite(first, placing.vertices[i].index);
    }
  }
}

void keep_structure(Axis& axis) {
  const Page& page = axis.page;
  for (const EqualSpans& spans : equal_spans_of(page, axis.numbers, axis.way)) {
    std::vector<Spacing::Span>& equals = axis.spacing.equals.emplace_back();
    for (const auto& [low, high] : spans) equals.push_back(axis.span_between(low, high));
  }
  if (!page.laid_out.flow) return;
  for (const Edge& edge : page.figure.edges) {
    if (!edge.has_parts() && axis.line_of(edge.source.index) == axis.line_of(edge.target.index))
      axis.align(edge.source.index, edge.target.index, 0, off_the_spine_price);
  }
  if (axis.is_along_flow()) return keep_levels_in_order(axis);
  if (page.centres_count) keep_spine(axis);
}

void keep_trees_tidy(Axis& axis) {
  const Trees& trees = *axis.page.laid_out.trees;
  const IdVector<VertexId, double> x = tidy_across(axis.page);
  for (const DartId up : trees.to_parent) {
    if (!up) continue;
    const Edge& edge = axis.page.figure.edges[edge_of(up)];
    const double tidy = (x[edge.target] - x[edge.source]) * unit_vector(trees.children_follow).*along(axis.way);
    axis.align(edge.source.index, edge.target.index, tidy, untidy_price);
  }
}

void keep_grid_lines(Axis& axis) {
  std::vector<std::tuple<int, int, int>> on_grid;
  const auto add = [&](int handle) {
    const Point cell = axis.handles[handle].cell;
    on_grid.emplace_back(axis.line_of(handle), is_horizontal(axis.way) ? cell.y : cell.x, handle);
  };
  for (int vertex = 0, count = shown_vertex_count(axis.page.figure); vertex < count; ++vertex) add(vertex);
  for (const EdgeId edge : axis.graph.edges()) {
    for (int bend = 1; bend + 1 < size_of(axis.page.at.routes[edge]) && !axis.page.figure.edges[edge].is_loop(); ++bend)
      add(axis.numbers.first_of_edge[edge] + bend);
  }
  // A frame that edges end on looks better centred on those.
  IdVector<GroupId, bool> has_end(axis.page.at.frames.size());
  for (const Vertex& vertex : axis.page.figure.vertices) {
    if (vertex.is_frame_end) has_end[vertex.group] = true;
  }
  for (const GroupId group : has_end.ids()) {
    for (int corner = 0; corner < 2 && !has_end[group]; ++corner) add(axis.numbers.low_corner(group) + corner);
  }
  std::ranges::sort(on_grid);
  for (int i = 1; i < size_of(on_grid); ++i) {
    const int low = std::get<2>(on_grid[i - 1]);
    const int high = std::get<2>(on_grid[i]);
    if (std::get<0>(on_grid[i - 1]) != std::get<0>(on_grid[i]) || axis.bar_of(low) == axis.bar_of(high)) continue;
    axis.spacing.alignments.push_back(
        {axis.bar_of(low), axis.bar_of(high), (axis.handles[high].moved - axis.handles[low].moved).*along(axis.way)});
  }
}

}  // namespace fewlines
