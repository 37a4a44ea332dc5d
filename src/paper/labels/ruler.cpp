#include "paper/labels/ruler.hpp"

#include "base/id.hpp"

namespace fewlines {
namespace {

/// Gaps are multiples of this part of a step, which keeps the coordinates in TikZ short.
constexpr double grain = 0.05;
constexpr double tolerance = 1e-6;

}  // namespace

Ruler::Ruler(Point far_corner, double step)
    : step_(step),
      gaps_{std::vector(far_corner.x, step), std::vector(far_corner.y, step)},
      positions_{std::vector{0.0}, std::vector{0.0}} {
  settle();
}

double Ruler::shortfall(const Demand& demand) const {
  if (demand.length <= step_ * (demand.to - demand.from) / 2) return 0;
  const std::vector<double>& gaps = gaps_[demand.horizontal ? 0 : 1];
  double lacking = demand.length - tolerance;
  for (int half = demand.from; half < demand.to; ++half) lacking -= gaps[half / 2] / 2;
  return lacking;
}

void Ruler::meet(const Demand& demand) {
  if (shortfall(demand) <= 0) return;
  std::vector<double>& gaps = gaps_[demand.horizontal ? 0 : 1];
  std::vector<double> spanned;
  for (int half = demand.from; half < demand.to; ++half) spanned.push_back(gaps[half / 2]);
  std::ranges::sort(spanned);
  // Like water, the new level covers the lowest gaps and leaves the others as they are.
  double rest = 2 * demand.length;
  while (spanned.size() > 1 && spanned.back() * size_of(spanned) > rest) {
    rest -= spanned.back();
    spanned.pop_back();
  }
  const double level = std::ceil(rest / size_of(spanned) / (grain * step_) - tolerance) * grain * step_;
  for (int half = demand.from; half < demand.to; ++half) gaps[half / 2] = std::max(gaps[half / 2], level);
}

void Ruler::settle() {
  for (int axis = 0; axis < 2; ++axis) {
    positions_[axis].resize(1);
    for (const double gap : gaps_[axis]) positions_[axis].push_back(positions_[axis].back() + gap);
  }
}

void Ruler::widen_all(double length) {
  for (std::vector<double>& gaps : gaps_) {
    for (double& gap : gaps) gap += length;
  }
  settle();
}

void Ruler::mirror(Heading way) {
  std::vector<double>& gaps = gaps_[is_horizontal(way) ? 0 : 1];
  for (int i = 0; i < size_of(gaps); ++i) gaps[i] = std::max(gaps[i], gaps.end()[-1 - i]);
  settle();
}

double Ruler::widest_gap() const {
  double widest = 0;
  for (const std::vector<double>& gaps : gaps_) {
    for (const double gap : gaps) widest = std::max(widest, gap);
  }
  return widest;
}

void Ruler::move_to(Spot origin) {
  positions_ = {std::vector{origin.x}, std::vector{origin.y}};
  settle();
}

double Ruler::position(int axis, double steps) const {
  const int last = size_of(gaps_[axis]);
  const int line = std::clamp(static_cast<int>(steps), 0, last);
  return positions_[axis][line] + (steps - line) * (steps < 0 || line == last ? step_ : gaps_[axis][line]);
}

}  // namespace fewlines
