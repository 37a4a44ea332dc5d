#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/geometry.hpp"
#include "base/id.hpp"

namespace fewlines {

/// 0 for a horizontal piece, and 1 for a vertical one.
constexpr int axis_of(Heading heading) { return is_horizontal(heading) ? 0 : 1; }

/// What meets each grid point of a window.
class Traffic {
 public:
  struct Site {
    std::array<std::int16_t, 2> onward = {};   ///< by axis: the pieces on the step to the right, or up
    std::array<std::int16_t, 2> through = {};  ///< by axis: those that pass
    std::int16_t bends = 0;
    bool has_vertex = false;
  };

  explicit Traffic(Box window) : window_(window), sites_((window.width() + 1) * (window.height() + 1)) {}

  Box window() const { return window_; }
  int size() const { return size_of(sites_); }
  int position(Point point) const {
    return (point.y - window_.low.y) * (window_.width() + 1) + point.x - window_.low.x;
  }
  Point point_at(int position) const {
    return window_.low + Point{position % (window_.width() + 1), position / (window_.width() + 1)};
  }
  Site& operator[](Point point) { return sites_[position(point)]; }
  const Site& operator[](Point point) const { return sites_[position(point)]; }
  /// The pieces on the step from a point.
  int on_step(Point from, Heading way) const { return (*this)[std::min(from, from + step(way))].onward[axis_of(way)]; }

  /// Counts a route `amount` times more. It may leave the window.
  void add(std::span<const Point> route, int amount);

 private:
  Box window_;
  std::vector<Site> sites_;
};

}  // namespace fewlines
