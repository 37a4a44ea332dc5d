#include "paper/page/jogs.hpp"

#include <algorithm>
#include <cmath>
#include "figure/ends.hpp"

namespace fewlines {

namespace {

Spot first_bend_of(const Page& page, DartId dart) {
  const std::vector<Spot>& route = page.at.routes[edge_of(dart)];
  return is_forward(dart) ? route[1] : route.end()[-2];
}

/// Where a dart has passed its outline, and the bends beside it.
double clear_from(const Page& page, DartId dart) {
  const Heading way = heading_of(page.laid_out.drawing, dart);
  const double sign = unit_vector(way).*along(way);
  double clear = sign * page.visible_end(dart, true).*along(way);
  for (const DartId other : bending_before_jog(page, dart))
    clear = std::max(clear, sign * first_bend_of(page, other).*along(way));
  return sign * clear;
}

}  // namespace

bool may_vanish(const Page& page, EdgePiece piece) {
  const auto& [id, index] = piece;
  const Edge& edge = page.figure.edges[id];
  const std::vector<Point>& route = page.laid_out.drawing.edges[id];
  if (!edge.has_parts() || edge.is_loop() || index < 1 || index + 2 >= size_of(route)) return false;
  const auto heading = [&](int i) { return heading_between(route[i], route[i + 1]); };
  // Two in a row could leave no piece between them.
  const bool is_outer = index == 1 || (index + 3 == size_of(route) && index > 2);
  return is_outer && heading(index - 1) == heading(index + 1) &&
         (!page.laid_out.given || page.laid_out.given->edges[id].empty());
}

double slant_of(const Page& page, EdgeId edge) {
  constexpr double unseen = 0.01;
  const std::vector<Spot>& route = page.at.routes[edge];
  const double slant = std::abs((route[1] - route[0]).*across(heading_of(page.laid_out.drawing, forward(edge))));
  return route.size() == 2 && slant > unseen ? slant : 0;
}

std::vector<DartId> bending_before_jog(const Page& page, DartId dart) {
  const Heading way = heading_of(page.laid_out.drawing, dart);
  const std::vector<Spot>& own = page.at.routes[edge_of(dart)];
  const Rect swept = grown(rect_between(own[0], own[1]), page.bend_radius);
  std::vector<DartId> darts;
  for (const DartId other : IdRange<DartId>{2 * page.figure.edges.size()}) {
    const bool is_beeline = page.at.routes[edge_of(other)].empty() || page.curves.contains(edge_of(other));
    if (is_beeline || origin_of(page.figure, other) != origin_of(page.figure, dart) ||
        heading_of(page.laid_out.drawing, other) != way)
      continue;
    const Spot bend = first_bend_of(page, other);
    if (page.at.routes[edge_of(other)].size() > 2 && overlap(swept, {bend, bend})) darts.push_back(other);
  }
  return darts;
}

std::vector<Spot> with_jog(const Page& page, EdgeId edge, std::vector<Spot> route) {
  if (slant_of(page, edge) == 0) return route;
  const Coordinate axis = along(heading_of(page.laid_out.drawing, forward(edge)));
  route = {route[0], route[0], route[1], route[1]};
  route[1].*axis = route[2].*axis = (clear_from(page, forward(edge)) + clear_from(page, backward(edge))) / 2;
  return route;
}

}  // namespace fewlines
