#pragma once

#include <array>
#include <vector>

#include "base/geometry.hpp"
#include "base/spots.hpp"

namespace fewlines {

/// Half steps count twice the grid's coordinates, so that they can name the middle between two grid lines too.
constexpr Box in_half_steps(Box box) { return {box.low * 2, box.high * 2}; }

/// Two places on one axis, in half steps, that must be at least `length` apart.
struct Demand {
  bool horizontal = true;
  int from = 0;
  int to = 0;  ///< greater than `from`
  double length = 0;
};

/// Where the rows and columns of the grid lie on paper. The gaps between them only ever grow.
class Ruler {
 public:
  Ruler(Point far_corner, double step);

  /// How much length the demand still lacks; not positive if it is met. Linear in the gaps that it spans.
  double shortfall(const Demand& demand) const;
  /// Widens the narrowest gaps that the demand spans, as far as it needs. Takes effect on positions in `settle`.
  void meet(const Demand& demand);
  void settle();
  void widen_all(double length);
  /// Widens each gap on the axis of `way` to that which is as far from the other end.
  void mirror(Heading way);
  /// Puts the grid point (0, 0) there.
  void move_to(Spot origin);

  /// Of a place given in grid steps, which may lie between grid lines or outside the drawing.
  Spot at(double x, double y) const { return {position(0, x), position(1, y)}; }
  Spot at(Point point) const { return at(point.x, point.y); }
  Spot at_half_steps(Point point) const { return at(point.x / 2.0, point.y / 2.0); }
  double widest_gap() const;
  double step() const { return step_; }

 private:
  double position(int axis, double steps) const;

  double step_;
  std::array<std::vector<double>, 2> gaps_;
  std::array<std::vector<double>, 2> positions_;
};

}  // namespace fewlines
