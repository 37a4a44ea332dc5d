#include "engine/grid/mirror.hpp"

#include <algorithm>
#include <set>

namespace fewlines {

bool is_own_mirror_image(const Drawing& drawing, Heading way) {
  const Box bounds = bounds_of(drawing);
  const auto is_closed = [&](const auto& boxes) {
    std::set<std::pair<Point, Point>> all;
    for (const Box box : boxes) all.emplace(box.low, box.high);
    return std::all_of(boxes.begin(), boxes.end(), [&](Box box) {
      const auto [low, high] = mirror_image(box, bounds, way);
      return all.contains({low, high});
    });
  };
  if (!is_closed(drawing.vertices) || !is_closed(drawing.frames)) return false;
  std::vector<Box> pieces;
  for (const std::vector<Point>& route : drawing.edges) {
    for (int i = 1; i < size_of(route); ++i) pieces.push_back(spanning(route[i - 1], route[i]));
  }
  return is_closed(pieces);
}

}  // namespace fewlines
