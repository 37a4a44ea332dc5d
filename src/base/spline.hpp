#pragma once

#include <array>
#include <vector>

#include "base/legs.hpp"

namespace fewlines {

/// A straight line, or cubic Bézier arcs end to end. A time on it runs from 0 to 1, with an equal share for each arc.
struct Spline {
  using Arc = std::array<Spot, 4>;
  std::vector<Arc> arcs = {};
  bool is_straight = false;

  static Spline straight(Spot from, Spot to);
  /// Smooth through all the spots.
  static Spline through(const Polyline& spots);

  Spot at(double time) const;
  Spline between(double start, double end) const;
  /// At equal steps of time, and close enough to stand for it.
  Polyline flattened() const;
  double time_nearest(Spot spot) const;
  /// From one time towards another, the first at which it is so far from where it was.
  double time_at_distance(double from, double towards, double distance) const;

  /// The first time, going from one towards another, at which a spot on it is no longer inside something.
  template <class Holds>
  double time_of_exit(double from, double towards, Holds holds) const {
    constexpr int steps = 32;
    constexpr int halvings = 24;
    double inside = from;
    double outside = from;
    for (int i = 1; i <= steps && holds(at(outside)); ++i)
      inside = std::exchange(outside, from + (towards - from) * i / steps);
    for (int i = 0; i < halvings && inside != outside; ++i) {
      const double middle = (inside + outside) / 2;
      (holds(at(middle)) ? inside : outside) = middle;
    }
    return outside;
  }
};

}  // namespace fewlines
