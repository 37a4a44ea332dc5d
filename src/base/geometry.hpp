// The orientation conventions of the whole program:
// y points up; rotations are clockwise on the page; the face of a dart is the one on its left;
// so an inner face is walked counter-clockwise and turns left four times more than right.
#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstdint>

namespace fewlines {

enum class Heading : std::uint8_t { north, east, south, west };
inline constexpr std::array all_headings{Heading::north, Heading::east, Heading::south, Heading::west};

constexpr int index_of(Heading heading) { return static_cast<int>(heading); }
/// Negative amounts turn counter-clockwise.
constexpr Heading turned_right(Heading heading, int quarters) {
  return static_cast<Heading>((index_of(heading) + quarters) & 3);
}
constexpr Heading opposite(Heading heading) { return turned_right(heading, 2); }
/// Clockwise quarter turns, 0 to 3.
constexpr int quarters_between(Heading from, Heading to) { return (index_of(to) - index_of(from)) & 3; }
constexpr bool is_horizontal(Heading heading) { return heading == Heading::east || heading == Heading::west; }

struct Point {
  int x = 0;
  int y = 0;

  constexpr auto operator<=>(const Point&) const = default;
  constexpr Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  constexpr Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  constexpr Point operator*(int factor) const { return {x * factor, y * factor}; }
};

constexpr Point step(Heading heading) {
  constexpr std::array<Point, 4> steps{{{0, 1}, {1, 0}, {0, -1}, {-1, 0}}};
  return steps[index_of(heading)];
}

/// Mirrored left to right if asked, and then turned counter-clockwise about the origin.
constexpr Point transformed(Point point, bool mirror, int quarter_turns) {
  if (mirror) point.x = -point.x;
  for (int i = 0; i < (quarter_turns & 3); ++i) point = {-point.y, point.x};
  return point;
}

/// The way from one point to another on the same grid line.
constexpr Heading heading_between(Point from, Point to) {
  if (from.x == to.x) return to.y > from.y ? Heading::north : Heading::south;
  return to.x > from.x ? Heading::east : Heading::west;
}

/// A closed rectangle of grid points, perhaps a line or a single point.
struct Box {
  Point low;
  Point high;

  constexpr int width() const { return high.x - low.x; }
  constexpr int height() const { return high.y - low.y; }
  constexpr bool is_point() const { return low == high; }
  constexpr bool operator==(const Box&) const = default;
};

constexpr Box including(Box box, Point point) {
  return {{std::min(box.low.x, point.x), std::min(box.low.y, point.y)},
          {std::max(box.high.x, point.x), std::max(box.high.y, point.y)}};
}
constexpr Box spanning(Point a, Point b) { return including({a, a}, b); }

constexpr Box united(Box box, Box other) { return including(including(box, other.low), other.high); }
constexpr bool meet(Box a, Box b) {
  return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}
constexpr bool holds(Box box, Point point) { return meet(box, {point, point}); }

/// How far a point lies from the origin in a direction.
constexpr int depth_along(Heading heading, Point point) {
  return point.x * step(heading).x + point.y * step(heading).y;
}
constexpr int steps_between(Point a, Point b) { return spanning(a, b).width() + spanning(a, b).height(); }

/// Where the grid line through a point meets one side of a box.
constexpr Point on_side(Box box, Heading side, Point point) {
  if (is_horizontal(side)) return {side == Heading::west ? box.low.x : box.high.x, point.y};
  return {point.x, side == Heading::south ? box.low.y : box.high.y};
}

/// How far another box lies beyond one side of a box. It is positive only if all of it does.
constexpr int distance_beyond(Box box, Heading side, Box other) {
  return depth_along(side, on_side(other, opposite(side), {}) - on_side(box, side, {}));
}

}  // namespace fewlines
