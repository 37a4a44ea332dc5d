#include "paper/scene/contour.hpp"

#include "base/id.hpp"

namespace fewlines {
namespace {

/// The distance of the control points of a quarter circle from its ends, in radii.
constexpr double quarter_circle_reach = 0.5523;
constexpr int bisections = 30;

/// Clockwise.
std::vector<Spot> corners_of(Contour contour, Spot size) {
  const auto [x, y] = size * 0.5;
  const double slant = slant_of(size);
  switch (contour) {
    case Contour::triangle: return {{0, y}, {x, -y}, {-x, -y}};
    case Contour::parallelogram: return {{slant - x, y}, {x, y}, {x - slant, -y}, {-x, -y}};
    case Contour::hexagon: return {{slant - x, y}, {x - slant, y}, {x, 0}, {x - slant, -y}, {slant - x, -y}, {-x, 0}};
    default: return {{0, y}, {x, 0}, {0, -y}, {-x, 0}};
  }
}

/// The radii of the corners, for the contours that are rectangles with elliptic corners.
std::optional<Spot> corner_radii(const Silhouette& shape) {
  switch (shape.contour) {
    case Contour::rectangle: return Spot{shape.radius, shape.radius};
    case Contour::circle:
    case Contour::ellipse: return shape.size * 0.5;
    case Contour::cylinder: return Spot{shape.size.x / 2, lid_of(shape.size)};
    default: return std::nullopt;
  }
}

/// From `centre - radii.x` by way of `centre + radii.y` to `centre + radii.x`.
void add_half_ellipse(Curve& curve, Spot centre, Spot radii) {
  const Spot across{radii.x, 0};
  const Spot up{0, radii.y};
  const double reach = quarter_circle_reach;
  curve.steps.push_back({centre + up, {{centre - across + up * reach, centre + up - across * reach}}});
  curve.steps.push_back({centre + across, {{centre + up + across * reach, centre + across + up * reach}}});
}

}  // namespace

bool Silhouette::holds(Spot spot) const {
  if (const std::optional<Spot> radii = corner_radii(*this)) {
    const Spot beyond = Spot{std::abs(spot.x), std::abs(spot.y)} - (size * 0.5 - *radii);
    if (beyond.x <= 0 || beyond.y <= 0) return beyond.x <= radii->x && beyond.y <= radii->y;
    return radii->x > 0 && length_of({beyond.x / radii->x, beyond.y / radii->y}) <= 1;
  }
  const std::vector<Spot> corners = corners_of(contour, size);
  for (int i = 0; i < size_of(corners); ++i) {
    const Spot side = corners[(i + 1) % corners.size()] - corners[i];
    if (side.x * (spot.y - corners[i].y) > side.y * (spot.x - corners[i].x)) return false;
  }
  return true;
}

Spot Silhouette::exit(Spot from, Spot way) const {
  const bool on_axis = from == Spot() && (way.x == 0 || way.y == 0);
  const bool slanted = way.y == 0 && (contour == Contour::triangle || contour == Contour::parallelogram);
  if (on_axis && !slanted) return {way.x * size.x / 2, way.y * size.y / 2};
  double inside = 0;
  double outside = size.x + size.y;
  for (int i = 0; i < bisections; ++i) {
    const double middle = (inside + outside) / 2;
    (holds(from + way * middle) ? inside : outside) = middle;
  }
  return from + way * inside;
}

std::vector<Curve> curves_of(Contour contour, Spot size) {
  Curve outline;
  if (contour != Contour::ellipse && contour != Contour::cylinder) {
    for (const Spot corner : corners_of(contour, size)) outline.steps.push_back({corner});
    return {outline};
  }
  const Spot radii{size.x / 2, contour == Contour::ellipse ? size.y / 2 : lid_of(size)};
  const Spot top{0, size.y / 2 - radii.y};
  outline.steps.push_back({{-radii.x, top.y}});
  add_half_ellipse(outline, top, radii);
  if (contour == Contour::cylinder) outline.steps.push_back({{radii.x, -top.y}});
  add_half_ellipse(outline, top * -1, radii * -1);
  if (contour == Contour::ellipse) return {outline};
  // It runs the same way round as the outline, so that filling both leaves no hole.
  Curve lid{{{{radii.x, top.y}}}, false};
  add_half_ellipse(lid, top, radii * -1);
  return {outline, lid};
}

}  // namespace fewlines
