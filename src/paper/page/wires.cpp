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

double tip_length(const Page& page, DartId dart) {
  const Arrows arrows = page.figure.edges[edge_of(dart)].arrows;
  if (!(is_forward(dart) ? arrows.at_source : arrows.at_target)) return 0;
  return arrow_length(line_width(page, edge_of(dart), Sizes(page.options.font_size)));
}

double least_advance(const Page& page, EdgeId id) {
  if (!page.laid_out.flow) return 0;
  const Heading flow = *page.laid_out.flow;
  const Box span = spanning(page.laid_out.grid().edges[id].front(), page.laid_out.grid().edges[id].back());
  if ((is_horizontal(flow) ? span.width() : span.height()) == 0) return 0;
  const Edge& edge = page.figure.edges[id];
  const Spot both = page.marks.of[edge.source].outer_size() + page.marks.of[edge.target].outer_size();
  return both.*along(flow) / 2 + Sizes(page.options.font_size).stub;
}

double halo_of(const Page& page, double extent) {
  const Sizes sizes(page.options.font_size);
  const double step = page.ruler.step();
  const double least = std::clamp((step - page.marks.diameter - sizes.outline) / 2, sizes.stub / 2, 0.7 * sizes.em);
  return std::max(least, (step - extent) / 2);
}

}  // namespace fewlines
