// The geometry of outlines. Each is convex, fills a rectangle of its size, and is centred on the origin.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "base/spots.hpp"

namespace fewlines {

enum class Contour { rectangle, circle, diamond, triangle, ellipse, cylinder, parallelogram, hexagon };

/// Whether TikZ has a node of this shape without a library.
constexpr bool is_node_shape(Contour contour) { return contour == Contour::rectangle || contour == Contour::circle; }

struct Silhouette {
  Contour contour = Contour::circle;
  Spot size;
  double radius = 0;  ///< of the corners of a rectangle

  bool holds(Spot spot) const;
  /// Where a ray from a spot inside meets the outline. `way` has length 1.
  Spot exit(Spot from, Spot way) const;
};

/// How far the sides of a parallelogram lean, and how far the tips of a hexagon stand out.
constexpr double slant_of(Spot size) { return std::min(0.3 * size.y, 0.25 * size.x); }
/// Half the height of the lid of a cylinder.
constexpr double lid_of(Spot size) { return std::min(0.12 * size.y, 0.12 * size.x); }

/// A straight line, or a Bézier curve, from the end of the step before.
struct CurveStep {
  Spot to;
  std::optional<std::array<Spot, 2>> controls = {};
};
struct Curve {
  std::vector<CurveStep> steps;  ///< the first one is the start
  bool closed = true;
};

/// For a contour that is no node shape: its outline, and then any line inside.
std::vector<Curve> curves_of(Contour contour, Spot size);

}  // namespace fewlines
