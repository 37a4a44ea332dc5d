#pragma once

#include <vector>

#include "base/spots.hpp"

namespace fewlines {

/// Finds the rectangles that meet a given one. A k-d tree on all four sides, so that long thin rectangles, which would
/// fill many cells of a grid, cost no more than small ones. Built in O(n log n).
class RectTree {
 public:
  struct Entry {
    Rect rect;
    int item;
  };
  explicit RectTree(std::vector<Entry> entries);

  /// In increasing order, each item once.
  std::vector<int> items_meeting(Rect rect) const;

 private:
  void build(int node, int begin, int end);
  void collect(int node, int begin, int end, Rect rect, std::vector<int>& items) const;

  std::vector<Entry> entries_;
  std::vector<Rect> bounds_;  ///< the children of node i are 2i and 2i + 1
};

}  // namespace fewlines
