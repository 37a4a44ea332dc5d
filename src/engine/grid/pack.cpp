#include "engine/grid/pack.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/id.hpp"

namespace fewlines {
namespace {

struct Packing {
  std::vector<Point> corners;
  double badness = std::numeric_limits<double>::infinity();
};

Packing in_rows(const std::vector<Point>& extents, const std::vector<int>& order, long long row_width,
                const std::vector<int>& starts = {}) {
  Packing packing{std::vector<Point>(extents.size())};
  Point cursor;
  int width = 0;
  int bottom = 0;
  for (const int item : order) {
    if (cursor.x > 0 && (cursor.x + extents[item].x >= row_width || std::ranges::binary_search(starts, item)))
      cursor = {0, bottom - 1};
    packing.corners[item] = {cursor.x, cursor.y - extents[item].y};
    bottom = std::min(bottom, packing.corners[item].y);
    cursor.x += extents[item].x + 1;
    width = std::max(width, cursor.x);
  }
  const double height = 1 - bottom;
  const double page_width = std::max(1.0 * width, 2 * height);
  packing.badness = page_width * page_width + width * height;
  return packing;
}

}  // namespace

std::vector<Point> pack(const std::vector<Point>& extents, bool keeps_order) {
  std::vector<int> written(extents.size());
  std::iota(written.begin(), written.end(), 0);
  std::vector<int> tallest_first = written;
  if (!keeps_order) std::ranges::stable_sort(tallest_first, std::greater(), [&](int item) { return extents[item].y; });
  long long total_width = 0;
  for (const Point extent : extents) total_width += extent.x + 1;
  Packing best;
  for (long long row_width = total_width; row_width > 0; row_width -= 1 + row_width / 10) {
    for (const std::vector<int>* order : {&written, &tallest_first}) {
      Packing packing = in_rows(extents, *order, row_width);
      if (packing.badness < best.badness) best = std::move(packing);
    }
  }
  return best.corners;
}

std::vector<Point> pack_in_rows(const std::vector<Point>& extents, const std::vector<int>& starts) {
  std::vector<int> written(extents.size());
  std::iota(written.begin(), written.end(), 0);
  return in_rows(extents, written, std::numeric_limits<long long>::max(), starts).corners;
}

}  // namespace fewlines
