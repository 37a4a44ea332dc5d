#include "base/rect_tree.hpp"

#include <algorithm>
#include <array>

#include "base/id.hpp"

namespace fewlines {
namespace {

constexpr int leaf_size = 8;

std::array<double, 4> sides_of(Rect rect) { return {rect.low.x, rect.low.y, rect.high.x, rect.high.y}; }

}  // namespace

RectTree::RectTree(std::vector<Entry> entries) : entries_(std::move(entries)), bounds_(entries_.size() / 2 + 2) {
  if (!entries_.empty()) build(1, 0, size_of(entries_));
}

// Each call halves its range, so the depth is logarithmic.
void RectTree::build(int node, int begin, int end) {
  std::array<double, 4> least = sides_of(entries_[begin].rect);
  std::array<double, 4> most = least;
  for (int i = begin; i < end; ++i) {
    const std::array<double, 4> sides = sides_of(entries_[i].rect);
    for (int side = 0; side < 4; ++side) {
      least[side] = std::min(least[side], sides[side]);
      most[side] = std::max(most[side], sides[side]);
    }
  }
  bounds_[node] = {{least[0], least[1]}, {most[2], most[3]}};
  if (end - begin <= leaf_size) return;
  int widest = 0;
  for (int side = 1; side < 4; ++side) {
    if (most[side] - least[side] > most[widest] - least[widest]) widest = side;
  }
  const int middle = (begin + end) / 2;
  std::nth_element(entries_.begin() + begin, entries_.begin() + middle, entries_.begin() + end,
                   [&](const Entry& a, const Entry& b) { return sides_of(a.rect)[widest] < sides_of(b.rect)[widest]; });
  build(2 * node, begin, middle);
  build(2 * node + 1, middle, end);
}

void RectTree::collect(int node, int begin, int end, Rect rect, std::vector<int>& items) const {
  if (!overlap(bounds_[node], rect)) return;
  if (end - begin <= leaf_size) {
    for (int i = begin; i < end; ++i) {
      if (overlap(entries_[i].rect, rect)) items.push_back(entries_[i].item);
    }
    return;
  }
  const int middle = (begin + end) / 2;
  collect(2 * node, begin, middle, rect, items);
  collect(2 * node + 1, middle, end, rect, items);
}

std::vector<int> RectTree::items_meeting(Rect rect) const {
  std::vector<int> items;
  collect(1, 0, size_of(entries_), rect, items);
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

}  // namespace fewlines
