#include "paper/page/wires.hpp"

#include <algorithm>

#include "engine/grid/face_area.hpp"
#include "figure/ends.hpp"
#include "paper/page/jogs.hpp"
#include "paper/scene/tips.hpp"

namespace fewlines {
namespace {

/// Of each piece, apart from bends and arrowheads.
double least_visible(const Page& page, EdgeId id, const Sizes& sizes) {
  const Edge& edge = page.figure.edges[id];
  if (page.laid_out.drawing.edges[id].size() > 2)
    return (edge.has_parts() && has_drawn_tip(page.figure, id) ? 0.6 : 0.1) * sizes.stub;
  if (slant_of(page, id) > 0)
    return 2 * sizes.stub + page.bend_radius + std::max(tip_length(page, forward(id)), tip_length(page, backward(id)));
  if (page.frame_at(forward(id)) || page.frame_at(backward(id))) return 1.7 * sizes.stub;
  if (std::max(page.marks.of[edge.source].size.y, page.marks.of[edge.target].size.y) <= sizes.dot)
    return 0.7 * sizes.stub;
  if (tip_length(page, forward(id)) + tip_length(page, backward(id)) > 0) return sizes.stub;
  // Nearly as much shows between wide vertices as between circles.
  return std::clamp(page.ruler.step() - 1.2 * page.marks.diameter, sizes.stub, 2 * sizes.stub);
}

}  // namespace

double line_width(const Page& page, EdgeId edge, const Sizes& sizes) {
  const Appearance look = resolved(page.figure.edges[edge].appearance, page.figure.every_edge, page.figure);
  double width = is_bold(look.stroke) ? sizes.bold : sizes.outline;
  for (const LineId line : page.colors.of_piece[edge]) {
    if (line) width = std::max(width, sizes.line * page.colors.pens[page.colors.lines[line].pen].weight);
  }
  return width;
}

Wire wire_of(const Page& page, EdgeId id) {
  const Sizes sizes(page.options.font_size);
  const Edge& edge = page.figure.edges[id];
  const std::vector<Point>& route = page.laid_out.drawing.edges[id];
  const double width = line_width(page, id, sizes);
  const Spot first_tip = tip_size(tip_of(page.figure, forward(id)), width, sizes);
  const Spot last_tip = tip_size(tip_of(page.figure, backward(id)), width, sizes);
  const double loop_tip =
      has_drawn_tip(page.figure, id) ? std::max(first_tip.x, last_tip.x) : std::max(first_tip.x, last_tip.x) / 2;
  Wire wire;
  for (int i = 0; i + 1 < size_of(route); ++i) {
    const Coordinate lengthwise = along(heading_between(route[i], route[i + 1]));
    const auto taken = [&](bool at_vertex, DartId dart, double tip) {
      if (!at_vertex) return page.bend_radius;
      const VertexId vertex = is_forward(dart) ? edge.source : edge.target;
      const GroupId frame = page.frame_at(dart);
      const double half = frame && !runs_inwards(page.figure, dart)
                              ? page.frame_margins[frame].*lengthwise + sizes.outline
                              : page.marks.of[vertex].outer_size().*lengthwise / 2;
      // Both legs of a loop are equally long.
      if (edge.is_loop()) return half + sizes.loop + loop_tip - page.bend_radius;
      const double label = page.end_labels.empty() ? 0 : page.end_labels[dart].*lengthwise;
      return half + std::max(tip, label > 0 ? label + 2 * sizes.label_gap : 0);
    };
    const bool is_last = i + 2 == size_of(route);
    const double widest = std::max({width, i == 0 ? first_tip.y : 0, is_last ? last_tip.y : 0});
    const double ends = taken(i == 0, forward(id), first_tip.x) + taken(is_last, backward(id), last_tip.x);
    wire.push_back({widest / 2, ends + least_visible(page, id, sizes)});
  }
  return wire;
}

std::map<EdgeId, EdgeId> pairs_in(const Graph& graph, const Drawing& grid) {
  std::map<std::pair<VertexId, VertexId>, std::vector<DartId>> between;
  for (const DartId dart : graph.darts()) {
    if (graph.origin(dart) < graph.target(dart)) between[{graph.origin(dart), graph.target(dart)}].push_back(dart);
  }
  const auto is_near = [](Point one, Point other) {
    return spanning(one, other).width() <= 1 && spanning(one, other).height() <= 1;
  };
  std::map<EdgeId, EdgeId> partners;
  for (const auto& [ends, darts] : between) {
    if (darts.size() != 2 || heading_of(grid, darts[0]) != heading_of(grid, darts[1]) ||
        heading_of(grid, reversed(darts[0])) != heading_of(grid, reversed(darts[1])) ||
        !std::ranges::equal(route_along(grid, darts[0]), route_along(grid, darts[1]), is_near))
      continue;
    partners[partners[edge_of(darts[0])] = edge_of(darts[1])] = edge_of(darts[0]);
  }
  return partners;
}

std::optional<EdgePiece> partner_of(const Page& page, EdgePiece piece) {
  const auto found = page.partners.find(piece.edge);
  if (found == page.partners.end()) return std::nullopt;
  const bool is_parallel = page.figure.edges[piece.edge].source == page.figure.edges[found->second].source;
  return EdgePiece{found->second, is_parallel ? piece.index : size_of(page.at.routes[piece.edge]) - 2 - piece.index};
}

bool has_drawn_tip(const Figure& figure, EdgeId edge) {
  return std::max(tip_of(figure, forward(edge)), tip_of(figure, backward(edge))) > Tip::arrow;
}

double tip_length(const Page& page, DartId dart) {
  const Tips tip = tip_of(page.figure, dart);
  const Sizes sizes(page.options.font_size);
  return tip == Tip::none ? 0 : tip_size(tip, line_width(page, edge_of(dart), sizes), sizes).x;
}

double least_advance(const Page& page, EdgeId id) {
  if (!page.laid_out.flow_of(id)) return 0;
  const Heading flow = *page.laid_out.flow_of(id);
  const Box span = spanning(page.laid_out.grid().edges[id].front(), page.laid_out.grid().edges[id].back());
  if ((is_horizontal(flow) ? span.width() : span.height()) == 0) return 0;
  const Edge& edge = page.figure.edges[id];
  const Spot both = page.marks.of[edge.source].outer_size() + page.marks.of[edge.target].outer_size();
  return both.*along(flow) / 2 + Sizes(page.options.font_size).stub;
}

Rect margin_of(const Page& page, GroupId group, Heading side) {
  Rect margin = centered(page.frame_margins[group] * 2);
  // GCC would assign to a copy if the two lines were one.
  Spot& inner = side == Heading::north || side == Heading::east ? margin.low : margin.high;
  inner.*along(side) = 0;
  return margin;
}

double halo_of(const Page& page, double extent) {
  const Sizes sizes(page.options.font_size);
  const double step = page.ruler.step();
  const double least = std::clamp((step - page.marks.diameter - sizes.outline) / 2, sizes.stub / 2, 0.7 * sizes.em);
  return std::max(least, (step - extent) / 2);
}

}  // namespace fewlines
