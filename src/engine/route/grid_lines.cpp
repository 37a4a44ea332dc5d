#include "engine/route/grid_lines.hpp"

#include <algorithm>

namespace fewlines {

Drawing without_empty_lines(Drawing drawing) {
  std::array<std::vector<int>, 2> lines;
  move_points(drawing, [&](Point point) {
    lines[0].push_back(point.x);
    lines[1].push_back(point.y);
    return point;
  });
  for (std::vector<int>& used : lines) {
    std::ranges::sort(used);
    used.erase(std::unique(used.begin(), used.end()), used.end());
  }
  const auto rank = [&](int axis, int line) {
    return static_cast<int>(std::ranges::lower_bound(lines[axis], line) - lines[axis].begin());
  };
  move_points(drawing, [&](Point point) { return Point{rank(0, point.x), rank(1, point.y)}; });
  return drawing;
}

Drawing scaled_up(Drawing drawing, int factor) {
  move_points(drawing, [&](Point point) { return point * factor; });
  return drawing;
}

}  // namespace fewlines
