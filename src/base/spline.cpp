#include "base/spline.hpp"

#include <limits>

namespace fewlines {
namespace {

constexpr int legs_of_one_arc = 16;
constexpr int fewest_legs_of_an_arc = 4;

/// De Casteljau's steps, each with a time of its own. With three equal times this is a spot on the arc.
Spot blossom(Spline::Arc arc, std::array<double, 3> times) {
  for (int step = 0; step < 3; ++step) {
    for (int i = 0; i + step < 3; ++i) arc[i] = part_way(arc[i], arc[i + 1], times[step]);
  }
  return arc[0];
}

}  // namespace

Spline Spline::straight(Spot from, Spot to) {
  return {{{from, part_way(from, to, 1.0 / 3), part_way(from, to, 2.0 / 3), to}}, true};
}

Spline Spline::through(const Polyline& spots) {
  const int last = size_of(spots) - 1;
  if (last == 1) return straight(spots[0], spots[1]);
  const auto handle = [&](int i, int towards) {
    const Spot tangent = direction(direction(spots[i], spots[2 * i - towards]), direction(spots[i], spots[towards]));
    // A long handle beside a short leg would swing wide.
    const double length =
        std::min(length_of(spots[towards] - spots[i]), 2.5 * length_of(spots[2 * i - towards] - spots[i]));
    return spots[i] + tangent * (0.38 * length);
  };
  Spline spline;
  for (int i = 0; i < last; ++i) {
    const Spot first = i > 0 ? handle(i, i + 1) : part_way(spots[0], handle(1, 0), 0.5);
    const Spot second = i + 1 < last ? handle(i + 1, i) : part_way(spots[last], first, 0.5);
    spline.arcs.push_back({spots[i], first, second, spots[i + 1]});
  }
  return spline;
}

Spot Spline::at(double time) const {
  if (time >= 1) return arcs.back().back();
  const int index = std::clamp(static_cast<int>(time * size_of(arcs)), 0, size_of(arcs) - 1);
  const double own = time * size_of(arcs) - index;
  return blossom(arcs[index], {own, own, own});
}

Spline Spline::between(double start, double end) const {
  Spline part{{}, is_straight};
  for (int i = 0; i < size_of(arcs); ++i) {
    const double a = std::max(start * size_of(arcs) - i, 0.0);
    const double b = std::min(end * size_of(arcs) - i, 1.0);
    const Arc& arc = arcs[i];
    if (a < b)
      part.arcs.push_back(
          {blossom(arc, {a, a, a}), blossom(arc, {a, a, b}), blossom(arc, {a, b, b}), blossom(arc, {b, b, b})});
  }
  return part.arcs.empty() ? straight(at(start), at(end)) : part;
}

Polyline Spline::flattened() const {
  const int legs = is_straight ? 1 : size_of(arcs) * std::max(legs_of_one_arc / size_of(arcs), fewest_legs_of_an_arc);
  Polyline line(legs + 1);
  for (int i = 0; i <= legs; ++i) line[i] = at(1.0 * i / legs);
  return line;
}

double Spline::time_at_distance(double from, double towards, double distance) const {
  const Spot start = at(from);
  return time_of_exit(from, towards, [&](Spot spot) { return length_of(spot - start) < distance; });
}

double Spline::time_nearest(Spot spot) const {
  const Polyline line = flattened();
  std::pair best(std::numeric_limits<double>::infinity(), 0.0);
  for (int i = 1; i < size_of(line); ++i) {
    const Leg leg{line[i - 1], line[i]};
    best = std::min(best, {distance_of(leg, spot), (i - 1 + leg.share_at(spot)) / (size_of(line) - 1)});
  }
  return best.second;
}

}  // namespace fewlines
