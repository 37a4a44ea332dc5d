// Finds what lies near a place, so that a route costs no more in a large drawing than in a small one.
#pragma once

#include <vector>

#include "engine/route/grid_lines.hpp"

namespace fewlines {

/// What meets a window of a drawing.
struct Surroundings {
  Box window;
  std::vector<Point> vertices = {};
  std::vector<EdgeId> edges = {};
  std::vector<GroupId> frames = {};
  GridLines lines = {};  ///< that those have in the window

  /// Twice its rank among the lines, which leaves a free line between any two. What is outside stays so.
  Point local(Point point) const;
  /// With the free lines around.
  Box local_window() const { return {{-1, -1}, Point{size_of(lines[0]), size_of(lines[1])} * 2 - Point{1, 1}}; }
};

/// The vertices and routes of a drawing that starts at (0, 0), in the buckets of a coarse grid.
class Atlas {
 public:
  /// Its grid lines are `spacing` apart.
  Atlas(const Drawing& cells, int spacing);

  /// The route that it had before may stay listed.
  void enter(EdgeId edge, const std::vector<Point>& route);
  Surroundings within(Box window, const Drawing& cells) const;

 private:
  struct Bucket {
    std::vector<Point> vertices;
    std::vector<EdgeId> edges;
  };

  std::vector<int> buckets_of(Box box) const;

  Point far_corner_;
  Point bucket_size_;
  std::vector<Bucket> buckets_;
};

}  // namespace fewlines
