#include "paper/views/curve_drawing.hpp"

#include <algorithm>

#include "paper/beelines/curves.hpp"
#include "paper/page/wires.hpp"
#include "paper/views/stylings.hpp"
#include "paper/views/tip_drawing.hpp"

namespace fewlines {
namespace {

Path path_along(const Spline& curve, Styling styling) {
  Path path{{{curve.at(0)}}, std::move(styling)};
  for (const Spline::Arc& arc : curve.arcs) {
    path.points.push_back({arc[3]});
    if (!curve.is_straight) path.points.back().controls = std::array{arc[1], arc[2]};
  }
  return path;
}

/// It bulges up, or to the left.
Spline hop_between(Spot from, Spot to) {
  const Spot bulge = to_the_left(to - from) * (to.x > from.x || (to.x == from.x && to.y > from.y) ? 2.0 / 3 : -2.0 / 3);
  return {{{from, from + bulge, to + bulge, to}}};
}

}  // namespace

std::map<EdgeId, std::vector<Spot>> breaks_in_beelines(const Page& page) {
  std::map<EdgeId, std::vector<Spot>> breaks;
  if (page.curves.empty() ||
      (page.options.crossings != CrossingStyle::gap && page.options.crossings != CrossingStyle::hop))
    return breaks;
  IdVector<EdgeId, Polyline> lines;
  for (const EdgeId edge : page.figure.edges.ids()) {
    const bool shows =
        has_line(resolved(page.figure.edges[edge].appearance, page.figure.every_edge, page.figure).stroke);
    lines.add(shows ? visible_line(page, edge) : Polyline());
  }
  const auto firmness = [&](EdgeId edge) {
    return std::pair(!page.curves.contains(edge), bool(page.colors.of_piece[edge][0]));
  };
  for (const auto& [at, first, second] : crossings_among(lines, {}))
    breaks[firmness(first) < firmness(second) ? first : second].push_back(at);
  return breaks;
}

void draw_beeline(const Page& page, EdgeId edge, const std::vector<Spot>& breaks, SceneBuilder& builder) {
  const Figure& figure = page.figure;
  if (!has_line(resolved(figure.edges[edge].appearance, figure.every_edge, figure).stroke)) return;
  const Spline curve = visible_curve(page, edge);
  Styling styling = edge_styling(page, page.colors.of_piece[edge][0], builder);
  builder.dress(styling, "edge", figure.edges[edge].appearance, figure.every_edge, figure);
  if (page.bend_radius > 0 && !curve.is_straight) styling.own.radius = 0;

  const auto draw_end = [&](DartId dart, double end) {
    const Tips tips = tip_of(figure, dart);
    const auto field = page.field_ends.find(dart);
    if (field != page.field_ends.end() && field->second.has_dot && tips == Tip::none)
      draw_start_dot(curve.at(end), styling, builder);
    if (!(tips > Tip::arrow)) return end;
    if (tips == Tip::bar && tip_of(figure, reversed(dart)) <= Tip::arrow) {
      // By itself it is no cardinality, but the end of the line, as in an inhibition or a mapping.
      const double stop = curve.time_at_distance(end, 0.5, builder.sizes.label_gap);
      const Spot inwards = direction(curve.at(end), curve.at(stop));
      draw_tips(tips, curve.at(stop) - inwards * tip_length(page, dart), curve.at(stop) + inwards, styling, builder);
      return stop;
    }
    const Spot towards = curve.at(curve.time_at_distance(end, 0.5, 1.2 * tip_length(page, dart)));
    return curve.time_at_distance(end, 0.5,
                                  length_of(draw_tips(tips, curve.at(end), towards, styling, builder) - curve.at(end)));
  };
  const double first = draw_end(forward(edge), 0);
  const double last = draw_end(backward(edge), 1);

  // A break must leave room for the tips.
  const double earliest =
      breaks.empty() ? 0 : curve.time_at_distance(0, 0.5, tip_length(page, forward(edge)) + builder.sizes.line);
  const double latest =
      breaks.empty() ? 1 : curve.time_at_distance(1, 0.5, tip_length(page, backward(edge)) + builder.sizes.line);
  std::vector<double> times;
  times.reserve(breaks.size());
  for (const Spot spot : breaks) times.push_back(curve.time_nearest(spot));
  std::ranges::sort(times);
  std::vector<std::pair<double, double>> gaps;
  for (const double time : times) {
    const std::pair gap(curve.time_at_distance(time, 0, builder.sizes.hop),
                        curve.time_at_distance(time, 1, builder.sizes.hop));
    if (gap.first < earliest || gap.second > latest) continue;
    !gaps.empty() && gaps.back().second >= gap.first ? void(gaps.back().second = gap.second) : gaps.push_back(gap);
  }
  gaps.emplace_back(last, last);
  double start = first;
  for (const auto& [from, to] : gaps) {
    Path path = path_along(curve.between(start, from), styling);
    path.arrows = {start == first && tip_of(figure, forward(edge)) == Tip::arrow,
                   from == last && tip_of(figure, backward(edge)) == Tip::arrow};
    builder.add_path(std::move(path));
    if (from < to && page.options.crossings == CrossingStyle::hop)
      builder.add_path(path_along(hop_between(curve.at(from), curve.at(to)), styling));
    start = to;
  }
}

}  // namespace fewlines
