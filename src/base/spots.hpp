// Geometry off the grid, with y up. On paper, lengths are in TeX points.
#pragma once

#include <algorithm>
#include <cmath>

#include "base/geometry.hpp"

namespace fewlines {

struct Spot {
  double x = 0;
  double y = 0;

  constexpr bool operator==(const Spot&) const = default;
  constexpr Spot operator+(Spot other) const { return {x + other.x, y + other.y}; }
  constexpr Spot operator-(Spot other) const { return {x - other.x, y - other.y}; }
  constexpr Spot operator*(double factor) const { return {x * factor, y * factor}; }
};

/// Unlike std::hypot, this rounds the same way everywhere.
inline double length_of(Spot vector) { return std::sqrt(vector.x * vector.x + vector.y * vector.y); }

/// The vector of length 1 from one spot towards another, or zero.
inline Spot direction(Spot from, Spot to) { return from == to ? Spot{} : (to - from) * (1 / length_of(to - from)); }

constexpr double dot_product(Spot a, Spot b) { return a.x * b.x + a.y * b.y; }
/// Positive if `b` points to the left of `a`.
constexpr double cross_product(Spot a, Spot b) { return a.x * b.y - a.y * b.x; }
constexpr Spot to_the_left(Spot way) { return {-way.y, way.x}; }
constexpr Spot part_way(Spot from, Spot to, double share) { return from + (to - from) * share; }

constexpr Spot as_spot(Point point) { return {1.0 * point.x, 1.0 * point.y}; }
inline Point nearest_point(Spot spot) {
  return {static_cast<int>(std::lround(spot.x)), static_cast<int>(std::lround(spot.y))};
}
constexpr Spot unit_vector(Heading heading) { return as_spot(step(heading)); }

/// As for a Point.
constexpr Spot transformed(Spot spot, bool mirror, int quarter_turns) {
  return as_spot(transformed(Point{1, 0}, mirror, quarter_turns)) * spot.x +
         as_spot(transformed(Point{0, 1}, mirror, quarter_turns)) * spot.y;
}

/// Names a coordinate: `&Spot::x` or `&Spot::y`.
using Coordinate = double Spot::*;
constexpr Coordinate along(Heading heading) { return is_horizontal(heading) ? &Spot::x : &Spot::y; }
constexpr Coordinate across(Heading heading) { return is_horizontal(heading) ? &Spot::y : &Spot::x; }

struct Rect {
  Spot low;
  Spot high;

  constexpr double width() const { return high.x - low.x; }
  constexpr double height() const { return high.y - low.y; }
  constexpr Spot size() const { return high - low; }
  constexpr Spot center() const { return (low + high) * 0.5; }
  constexpr Rect operator+(Spot shift) const { return {low + shift, high + shift}; }
};

constexpr Rect centered(Spot size) { return {size * -0.5, size * 0.5}; }
constexpr Rect grown(Rect rect, double margin) {
  return {rect.low - Spot{margin, margin}, rect.high + Spot{margin, margin}};
}
constexpr Rect united(Rect a, Rect b) {
  return {{std::min(a.low.x, b.low.x), std::min(a.low.y, b.low.y)},
          {std::max(a.high.x, b.high.x), std::max(a.high.y, b.high.y)}};
}
constexpr Rect rect_between(Spot a, Spot b) { return united({a, a}, {b, b}); }
constexpr Rect as_rect(Box box) { return {as_spot(box.low), as_spot(box.high)}; }
constexpr Spot nearest_spot(Rect rect, Spot spot) {
  return {std::clamp(spot.x, rect.low.x, rect.high.x), std::clamp(spot.y, rect.low.y, rect.high.y)};
}
/// Of at least one spot.
template <class Spots>
Rect hull_of(const Spots& spots) {
  Rect hull{spots.front(), spots.front()};
  for (const Spot spot : spots) hull = united(hull, {spot, spot});
  return hull;
}

/// The wider of the gaps along the two axes; negative where the two overlap.
constexpr double gap_between(Rect a, Rect b) {
  return std::max({a.low.x - b.high.x, b.low.x - a.high.x, a.low.y - b.high.y, b.low.y - a.high.y});
}
/// In the order of the headings.
constexpr std::array<Rect, 4> borders_of(Rect rect) {
  const Spot top_left{rect.low.x, rect.high.y};
  const Spot bottom_right{rect.high.x, rect.low.y};
  return {{{top_left, rect.high}, {bottom_right, rect.high}, {rect.low, bottom_right}, {rect.low, top_left}}};
}
constexpr bool overlap(Rect a, Rect b) {
  return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

}  // namespace fewlines
