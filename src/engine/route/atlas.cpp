#include "engine/route/atlas.hpp"

#include <algorithm>

namespace fewlines {
namespace {

constexpr int least_lines_in_bucket = 8;
constexpr int most_buckets_across = 256;

}  // namespace

Point Surroundings::local(Point point) const {
  const Point rank = rank_among(lines, point) * 2;
  return {point.x < window.low.x ? -2 : rank.x, point.y < window.low.y ? -2 : rank.y};
}

Atlas::Atlas(const Drawing& cells, int spacing) : far_corner_(bounds_of(cells).high) {
  for (const auto axis : grid_axes)
    bucket_size_.*axis = std::max(least_lines_in_bucket * spacing, far_corner_.*axis / most_buckets_across);
  buckets_.resize(buckets_of({far_corner_, far_corner_}).front() + 1);
  for (const Box box : cells.vertices) buckets_[buckets_of(box).front()].vertices.push_back(box.low);
  for (const EdgeId edge : cells.edges.ids()) enter(edge, cells.edges[edge]);
}

std::vector<int> Atlas::buckets_of(Box box) const {
  const auto index = [&](Point point, int Point::*axis) {
    return std::clamp(point.*axis, 0, far_corner_.*axis) / bucket_size_.*axis;
  };
  std::vector<int> found;
  for (int y = index(box.low, &Point::y); y <= index(box.high, &Point::y); ++y) {
    for (int x = index(box.low, &Point::x); x <= index(box.high, &Point::x); ++x)
      found.push_back(y * (index(far_corner_, &Point::x) + 1) + x);
  }
  return found;
}

void Atlas::enter(EdgeId edge, const std::vector<Point>& route) {
  for (int i = 1; i < size_of(route); ++i) {
    for (const int bucket : buckets_of(spanning(route[i - 1], route[i]))) buckets_[bucket].edges.push_back(edge);
  }
}

Surroundings Atlas::within(Box window, const Drawing& cells) const {
  Surroundings found{window};
  for (const int bucket : buckets_of(window)) {
    std::ranges::copy_if(buckets_[bucket].vertices, std::back_inserter(found.vertices),
                         [&](Point at) { return holds(window, at); });
    found.edges.insert(found.edges.end(), buckets_[bucket].edges.begin(), buckets_[bucket].edges.end());
  }
  std::ranges::sort(found.edges);
  found.edges.erase(std::unique(found.edges.begin(), found.edges.end()), found.edges.end());
  std::vector<Point> points = found.vertices;
  const auto take = [&](Box box) {
    if (meet(box, window)) points.insert(points.end(), {box.low, box.high});
    return meet(box, window);
  };
  std::erase_if(found.edges, [&](EdgeId edge) {
    bool meets = false;
    for (int i = 1; i < size_of(cells.edges[edge]); ++i)
      meets = take(spanning(cells.edges[edge][i - 1], cells.edges[edge][i])) || meets;
    return !meets;
  });
  for (const GroupId group : cells.frames.ids()) {
    if (take(cells.frames[group])) found.frames.push_back(group);
  }
  found.lines = lines_through(points);
  for (const int axis : {0, 1})
    std::erase_if(found.lines[axis],
                  [&](int line) { return line < window.low.*grid_axes[axis] || line > window.high.*grid_axes[axis]; });
  return found;
}

}  // namespace fewlines
