#include "paper/views/face_map.hpp"

#include <algorithm>
#include <queue>

namespace fewlines {
namespace {

constexpr std::array<Point, 8> neighbors{{{0, 1}, {1, 0}, {0, -1}, {-1, 0}, {1, 1}, {1, -1}, {-1, -1}, {-1, 1}}};
constexpr Point margin{5, 5};
/// In tenths of a cell.
constexpr int straight_step = 10;
constexpr int diagonal_step = 14;
/// In cells. A step costs more for each one that it is nearer to the drawing.
constexpr int ample_clearance = 4;

}  // namespace

FaceMap::FaceMap(const Drawing& drawing, Point far_corner)
    : frame_{margin * -1, far_corner * fineness + margin}, cells_(position(frame_.high) + 1) {
  measure_clearance(drawing);
  for (int y = frame_.low.y; y <= frame_.high.y; ++y) {
    for (int x = frame_.low.x; x <= frame_.high.x; ++x) {
      if (cell_at({x, y}).clearance != 0 && !face_at({x, y})) flood({x, y});
    }
  }
  find_ways();
}

bool FaceMap::on_frame(Point cell) const { return !holds(cell + Point{1, 1}) || !holds(cell - Point{1, 1}); }

void FaceMap::measure_clearance(const Drawing& drawing) {
  std::vector<Point> queue;
  const auto reach = [&](Point cell, int clearance) {
    if (!holds(cell) || cell_at(cell).clearance >= 0) return;
    cell_at(cell).clearance = clearance;
    queue.push_back(cell);
  };
  for (const Box& vertex : drawing.vertices) reach(vertex.low * fineness, 0);
  for (const std::vector<Point>& points : drawing.edges) {
    for (int i = 1; i < size_of(points); ++i) {
      const Point way = step(heading_between(points[i - 1], points[i]));
      for (Point cell = points[i - 1] * fineness; cell != points[i] * fineness; cell = cell + way) reach(cell, 0);
    }
  }
  for (int i = 0; i < size_of(queue); ++i) {
    for (const Point way : neighbors) reach(queue[i] + way, cell_at(queue[i]).clearance + 1);
  }
}

void FaceMap::flood(Point seed) {
  const RegionId face = centers_.add(seed);
  std::vector<Point> cells{seed};
  cell_at(seed).face = face;
  Spot sum;
  for (int i = 0; i < size_of(cells); ++i) {
    sum = sum + spot_of(cells[i]);
    for (const Heading heading : all_headings) {
      const Point next = cells[i] + step(heading);
      if (!holds(next) || cell_at(next).clearance == 0 || face_at(next)) continue;
      cell_at(next).face = face;
      cells.push_back(next);
    }
  }
  const Spot centroid = sum * (1.0 / size_of(cells));
  centers_[face] = std::ranges::min(cells, {}, [&](Point cell) {
    return std::pair(-std::min(cell_at(cell).clearance, fineness), length_of(spot_of(cell) - centroid));
  });
}

// Dijkstra's algorithm from all centres and the frame at once. Cells near the drawing cost more.
void FaceMap::find_ways() {
  using Entry = std::pair<int, Point>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  const auto reach = [&](Point cell, int distance, Point next) {
    Cell& reached = cell_at(cell);
    if (reached.distance >= 0 && reached.distance <= distance) return;
    reached.distance = distance;
    reached.next = next;
    queue.emplace(distance, cell);
  };
  for (int y = frame_.low.y; y <= frame_.high.y; ++y) {
    for (int x = frame_.low.x; x <= frame_.high.x; ++x) {
      const Point cell{x, y};
      const RegionId face = face_at(cell);
      if (face && (face == outside ? on_frame(cell) : centers_[face] == cell)) reach(cell, 0, cell);
    }
  }
  while (!queue.empty()) {
    const auto [distance, cell] = queue.top();
    queue.pop();
    if (distance > cell_at(cell).distance) continue;
    for (const Point way : neighbors) {
      const Point next = cell + way;
      if (!holds(next) || face_at(next) != face_at(cell)) continue;
      const int length = way.x != 0 && way.y != 0 ? diagonal_step : straight_step;
      reach(next, distance + length * std::max(1, ample_clearance - cell_at(next).clearance), cell);
    }
  }
}

bool FaceMap::sees(Point from, Point to, RegionId face) const {
  const Spot way = direction(spot_of(from), spot_of(to));
  const bool from_drawing = !face_at(from);
  const int samples = static_cast<int>(2 * length_of(spot_of(to - from)));
  for (int i = 1; i <= samples; ++i) {
    const Spot at = spot_of(from) + way * (i / 2.0);
    const Cell& cell = cell_at({static_cast<int>(std::lround(at.x)), static_cast<int>(std::lround(at.y))});
    // A route that starts on the drawing needs some length to get away from it.
    const int needed = !from_drawing ? 2 : i < 8 ? 0 : i < 28 ? 1 : 2;
    if (cell.clearance < needed || (cell.face && cell.face != face)) return false;
  }
  return true;
}

std::vector<Point> FaceMap::route(Point from, Point way, int quarters) const {
  const RegionId face = face_at(from + way);
  if (face == outside) {
    Point end = from + way;
    while (!on_frame(end) && face_at(end)) end = end + way;
    if (on_frame(end) && sees(from, end, face)) return {from, end};
  }
  std::vector<Point> cells{from, from + way * 2};
  while (cell_at(cells.back()).distance > 0) cells.push_back(cell_at(cells.back()).next);

  // The cosines of somewhat less than half of each angle.
  constexpr std::array<double, 5> least_cosine{1, 0.79, 0.15, -0.55, -0.9};
  const Spot middle = direction({}, spot_of(way));
  const auto in_angle = [&](Point cell) {
    const Spot leaving = direction(spot_of(from), spot_of(cell));
    return leaving.x * middle.x + leaving.y * middle.y >= least_cosine[quarters];
  };
  std::vector<Point> corners{from};
  for (int at = 0; at + 1 < size_of(cells);) {
    int far = size_of(cells) - 1;
    while (far > at + 1 && !((at > 0 || in_angle(cells[far])) && sees(cells[at], cells[far], face))) --far;
    corners.push_back(cells[far]);
    at = far;
  }
  return corners;
}

}  // namespace fewlines
