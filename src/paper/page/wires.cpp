#include "paper/page/wires.hpp"

#include <algorithm>

namespace fewlines {
namespace {

double line_width(const Page& page, EdgeId edge, const Sizes& sizes) {
  const Appearance look = resolved(page.figure.edges[edge].appearance, page.figure.every_edge, page.figure);
  double width = look.stroke == Stroke::bold ? sizes.bold : sizes.outline;
  for (const LineId line : page.colors.of_piece[edge]) {
    if (line) width = std::max(width, sizes.line * page.colors.pens[page.colors.lines[line].pen].weight);
  }
  return width;
}

/// Of each piece, apart from bends and arrowheads.
double least_visible(const Page& page, EdgeId id, const Sizes& sizes) {
  const Edge& edge = page.figure.edges[id];
  if (page.laid_out.drawing.edges[id].size() > 2) return 0.1 * sizes.stub;
  if (std::max(page.marks.of[edge.source].size.y, page.marks.of[edge.target].size.y) <= sizes.dot)
    return 0.7 * sizes.stub;
  if (edge.arrows.at_source || edge.arrows.at_target) return sizes.stub;
  // Nearly as much shows between wide vertices as between circles.
  return std::clamp(page.ruler.step() - 1.2 * page.marks.diameter, sizes.stub, 2 * sizes.stub);
}

}  // namespace

Wire wire_of(const Page& page, EdgeId id) {
  const Sizes sizes(page.options.font_size);
  const Edge& edge = page.figure.edges[id];
  const std::vector<Point>& route = page.laid_out.drawing.edges[id];
  const double width = line_width(page, id, sizes);
  const double tip = arrow_length(width);
  const bool has_tip = edge.arrows.at_source || edge.arrows.at_target;
  Wire wire;
  for (int i = 0; i + 1 < size_of(route); ++i) {
    const Coordinate lengthwise = along(heading_between(route[i], route[i + 1]));
    const auto taken = [&](bool at_vertex, VertexId vertex, bool tipped) {
      if (!at_vertex) return page.bend_radius;
      const double half = page.marks.of[vertex].outer_size().*lengthwise / 2;
      // Both legs of a loop are equally long.
      if (edge.source == edge.target) return half + sizes.loop + (has_tip ? tip / 2 : 0) - page.bend_radius;
      return half + (tipped ? tip : 0);
    };
    const bool is_last = i + 2 == size_of(route);
    const bool tipped = (i == 0 && edge.arrows.at_source) || (is_last && edge.arrows.at_target);
    const double ends =
        taken(i == 0, edge.source, edge.arrows.at_source) + taken(is_last, edge.target, edge.arrows.at_target);
    wire.push_back({tipped ? 0.375 * tip : width / 2, ends + least_visible(page, id, sizes)});
  }
  return wire;
}

}  // namespace fewlines
