#include "engine/straight/bow_shapes.hpp"

#include <algorithm>
#include <array>

namespace fewlines {
namespace {

/// In ems, or more for a long edge.
constexpr std::array bow_heights{0.9, 1.3, 1.8, 2.5, 3.4, 4.6, 6.2, 8.5};
/// The controls of an arc lie this much farther out than its middle.
constexpr double control_reach = 4.0 / 3;

struct ArcForm {
  double inset;                   ///< of the controls, as a share of the chord
  std::array<double, 2> heights;  ///< as factors
  double price;
};
constexpr std::array<ArcForm, 4> arc_forms{
    {{0.28, {1, 1}, 0}, {0.1, {1, 1}, 0.25}, {0.2, {1.5, 0.5}, 0.4}, {0.2, {0.5, 1.5}, 0.4}}};

constexpr double price_of_height = 0.2;  ///< for each step as above
constexpr double price_of_bowing_inwards = 0.12;
constexpr double price_of_bowing_down = 0.03;
constexpr double price_of_a_fitted_arc = 0.3;
constexpr double price_of_winding = 1.2;

/// `heights` are those of its controls, to the left of the chord.
Spline arc_of(const Beeline& beeline, double inset, std::array<double, 2> heights, double reach) {
  const Spot chord = beeline.ends[1].at - beeline.ends[0].at;
  const Spot left = to_the_left(direction({}, chord));
  Spline::Arc arc{beeline.ends[0].at, {}, {}, beeline.ends[1].at};
  for (const int i : {0, 1}) {
    const Beeline::End& end = beeline.ends[i];
    const Spot onwards = chord * (i == 0 ? inset : -inset);
    Spot handle = onwards + left * heights[i];
    if (end.way != Spot()) {
      const Spot aside = end.least_cosine > 0.9 ? Spot() : onwards * 0.5 + left * heights[i];
      handle = aside + end.way * (reach - std::min(0.0, dot_product(aside, end.way)));
    }
    arc[1 + i] = end.at + handle;
  }
  return {{arc}};
}

/// The heights of the arc that comes nearest to the passes, by least squares.
std::array<double, 2> fitted_heights(const Beeline& beeline) {
  constexpr double evenness = 0.01;
  const Leg chord{beeline.ends[0].at, beeline.ends[1].at};
  Spot squares{evenness, evenness};
  double mixed = -evenness;
  Spot sums;
  for (const Beeline::Pass& pass : beeline.passes) {
    const double t = std::clamp(chord.share_at(pass.at), 0.05, 0.95);
    const Spot basis = Spot{1 - t, t} * (3 * t * (1 - t));
    squares = squares + Spot{basis.x * basis.x, basis.y * basis.y};
    mixed += basis.x * basis.y;
    sums = sums + basis * cross_product(direction(chord.from, chord.to), pass.at - chord.from);
  }
  const double determinant = squares.x * squares.y - mixed * mixed;
  return {(sums.x * squares.y - sums.y * mixed) / determinant, (sums.y * squares.x - sums.x * mixed) / determinant};
}

/// Leaves out spots while the line stays within a tolerance of them all.
Polyline thinned(const Polyline& spots, double tolerance) {
  Polyline kept{spots.front()};
  for (int from = 0, to = 2; to < size_of(spots); ++to) {
    const auto is_near = [&](Spot spot) { return distance_of({spots[from], spots[to]}, spot) <= tolerance; };
    if (!std::all_of(spots.begin() + from, spots.begin() + to, is_near)) kept.push_back(spots[from = to - 1]);
  }
  kept.push_back(spots.back());
  return kept;
}

/// Keeps to the clear line of each pass, and swings over between them.
Spline through_each_pass(const Beeline& beeline) {
  Spline spline;
  Spot last = beeline.ends[0].at;
  Spot handle;
  for (const auto& [at, half] : beeline.passes) {
    const Spot way = direction({}, half);
    const Spot next = way * std::min(dot_product(at - half - last, way) / 2, 2 * length_of(half));
    spline.arcs.push_back(
        {last, handle == Spot() ? part_way(last, at - half, 0.5) : last + next, at - half - next, at - half});
    spline.arcs.push_back(Spline::straight(at - half, at + half).arcs.front());
    last = at + half;
    handle = next;
  }
  const Spot end = beeline.ends[1].at;
  spline.arcs.push_back({last, last + handle, part_way(last, end, 0.5), end});
  return spline;
}

/// A curve through passes, with its ends turned to their sides.
Spline leaving_rightly(Spline spline, const Beeline& beeline) {
  const auto turn = [](const Beeline::End& end, Spot& control) {
    if (end.way != Spot() && dot_product(direction(end.at, control), end.way) < end.least_cosine)
      control = end.at + end.way * length_of(control - end.at);
  };
  turn(beeline.ends[0], spline.arcs.front()[1]);
  turn(beeline.ends[1], spline.arcs.back()[2]);
  spline.is_straight = false;
  return spline;
}

}  // namespace

bool may_be_straight(const Beeline& beeline) {
  const auto leaves = [](const Beeline::End& end, const Beeline::End& other) {
    return end.way == Spot() || dot_product(direction(end.at, other.at), end.way) >= end.least_cosine;
  };
  return leaves(beeline.ends[0], beeline.ends[1]) && leaves(beeline.ends[1], beeline.ends[0]);
}

Polyline spots_of(const Beeline& beeline) {
  Polyline spots{beeline.ends[0].at};
  for (const Beeline::Pass& pass : beeline.passes) spots.push_back(pass.at);
  spots.push_back(beeline.ends[1].at);
  return spots;
}

std::vector<BowShape> bow_shapes(const Beeline& beeline, double offset, Spot middle, double em, double roominess) {
  if (beeline.must_pass) return {{leaving_rightly(Spline::through(spots_of(beeline)), beeline), 0}};
  const Leg chord{beeline.ends[0].at, beeline.ends[1].at};
  const double length = length_of(chord.to - chord.from);
  const double scale = std::max(em * roominess, length / 16);
  const double reach = std::max(1.6 * em, 0.25 * length);
  const Spot left = to_the_left(direction(chord.from, chord.to));
  std::vector<BowShape> shapes;
  const auto add = [&](const ArcForm& form, double height, double price) {
    const std::array heights{control_reach * height * form.heights[0], control_reach * height * form.heights[1]};
    shapes.push_back({arc_of(beeline, form.inset, heights, reach), price + form.price});
  };
  if (offset != 0 || !may_be_straight(beeline)) add(arc_forms[0], offset * std::clamp(length / (5 * em), 0.8, 1.4), 0);
  for (const double hand : {1, -1}) {
    const double price =
        (hand * dot_product(left, chord.hull().center() - middle) < -em / 10 ? price_of_bowing_inwards : 0) +
        (hand * (left.y + left.x / 100) < 0 ? price_of_bowing_down : 0) + (hand * offset < 0 ? price_of_winding : 0);
    for (int i = 0; i < size_of(bow_heights); ++i) {
      for (const ArcForm& form : arc_forms)
        add(form, hand * (bow_heights[i] * scale + std::abs(offset)), price + price_of_height * (i + 1));
    }
  }
  if (beeline.passes.empty()) return shapes;
  const auto [first, second] = fitted_heights(beeline);
  for (const double more : {1.0, 1.3, 1.7})
    shapes.push_back(
        {arc_of(beeline, 1.0 / 3, {first * more, second * more}, reach), price_of_a_fitted_arc * more * more});
  double price = 0;
  for (const double tolerance : {1.2 * em, 0.5 * em, 0.01 * em})
    shapes.push_back({leaving_rightly(Spline::through(thinned(spots_of(beeline), tolerance)), beeline),
                      price_of_winding + (price += price_of_height)});
  shapes.push_back({leaving_rightly(through_each_pass(beeline), beeline), 2 * price_of_winding});
  return shapes;
}

std::vector<BowShape> loop_shapes(const Beeline& loop, const Blob& vertex, double rank, Spot middle, double em) {
  const Spot sides = loop.ends[0].way + loop.ends[1].way;
  const Spot wished = sides == Spot() ? loop.ends[0].way : sides;
  std::vector<Spot> ways{{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
  if (wished != Spot()) ways = {wished};
  const double hidden = std::min(vertex.girth(), 0.9 * em);
  std::vector<BowShape> shapes;
  for (int i = 0; i < size_of(ways); ++i) {
    const Spot way = direction({}, ways[i]);
    const Spot start = loop.ends[0].at;
    const Spot rim = nearest_spot(vertex.core, start + ways[i] * length_of(vertex.core.size())) + way * vertex.radius;
    const Spot base = rim - way * hidden;
    // Several loops on one side lie within one another.
    for (int size = 0; size <= std::min(rank, 4.0); ++size) {
      const Spot out = way * (control_reach * (hidden + (1.3 + 1.5 * size) * em));
      const Spot aside = to_the_left(way) * ((2.2 + 2.2 * size) * em + 0.3 * hidden);
      const double price =
          0.05 * i + 0.5 * size + (dot_product(way, start - middle) < -em ? price_of_bowing_inwards : 0);
      shapes.push_back({{{{base, base + out + aside, base + out - aside, base}}}, price});
    }
  }
  return shapes;
}

}  // namespace fewlines
