#include "engine/spqr/cost_curve.hpp"

#include <algorithm>

namespace fewlines::spqr {
namespace {

Cost after_steps(Cost start, Cost slope, int steps) {
  return start >= impossible || slope >= impossible ? impossible : start + slope * steps;
}

/// Adds to `h`, the convolution of the listed values, what the lines of `f` yield with the listed values of `g`.
void convolve_slopes(Curve& h, const Curve& f, const Curve& g) {
  const int count = size_of(g.values);
  Cost rising = impossible;
  Cost falling = impossible;
  for (int i = 0; i < count; ++i) {
    rising = std::min(plus(rising, f.slope_above), plus(f.values.back(), g.values[i]));
    Cost& above = h.values[size_of(f.values) - 1 + i];
    above = std::min(above, rising);
    falling = std::min(plus(falling, f.slope_below), plus(f.values.front(), g.values[count - 1 - i]));
    Cost& below = h.values[count - 1 - i];
    below = std::min(below, falling);
  }
}

void drop_implied_above(Curve& f) {
  while (!f.empty() && f.values.back() == (f.values.size() > 1 ? plus(f.values.end()[-2], f.slope_above) : impossible))
    f.values.pop_back();
}

void drop_implied_below(Curve& f) {
  int implied = 0;
  while (implied + 1 < size_of(f.values) && f.values[implied] == plus(f.values[implied + 1], f.slope_below)) ++implied;
  f.values.erase(f.values.begin(), f.values.begin() + implied);
  f.first += implied;
}

void cut_above(Curve& f, int last) {
  const int kept = last - f.first + 1;
  if (kept >= size_of(f.values)) return;
  const Cost end = f.values[kept - 1] = *std::min_element(f.values.begin() + kept - 1, f.values.end());
  for (int i = kept; i < size_of(f.values); ++i) {
    if (f.values[i] < impossible) f.slope_above = std::min(f.slope_above, (f.values[i] - end) / (i - kept + 1));
  }
  f.values.resize(kept);
}

}  // namespace

Cost Curve::at(int x) const {
  if (empty()) return impossible;
  if (x < first) return after_steps(values.front(), slope_below, first - x);
  return x > last() ? after_steps(values.back(), slope_above, x - last()) : values[x - first];
}

int Curve::cheapest() const { return first + static_cast<int>(std::ranges::min_element(values) - values.begin()); }

Curve shifted(Curve f, int shift, Cost extra) {
  f.first += shift;
  for (Cost& value : f.values) value = plus(value, extra);
  return f;
}

Curve reflected(Curve f, int total) {
  f.first = total - f.last();
  std::ranges::reverse(f.values);
  std::swap(f.slope_below, f.slope_above);
  return f;
}

Curve sum(const Curve& f, const Curve& g, int shift) {
  Curve h{
      std::min(f.first, g.first - shift), {}, plus(f.slope_below, g.slope_below), plus(f.slope_above, g.slope_above)};
  for (int x = h.first, last = std::max(f.last(), g.last() - shift); x <= last; ++x)
    h.values.push_back(plus(f.at(x), g.at(x + shift)));
  return h;
}

void lower(Curve& f, const Curve& g, int shift, Cost extra) {
  if (g.empty()) return;
  if (f.empty()) {
    f = shifted(g, shift, extra);
    return;
  }
  while (f.last() < g.last() + shift) f.values.push_back(plus(f.values.back(), f.slope_above));
  for (; f.first > g.first + shift; --f.first) f.values.insert(f.values.begin(), plus(f.values.front(), f.slope_below));
  for (int i = 0; i < size_of(f.values); ++i)
    f.values[i] = std::min(f.values[i], plus(g.at(f.first + i - shift), extra));
  f.slope_below = std::min(f.slope_below, g.slope_below);
  f.slope_above = std::min(f.slope_above, g.slope_above);
}

Curve convolved(const Curve& f, const Curve& g) {
  Curve h{f.first + g.first, {}, std::min(f.slope_below, g.slope_below), std::min(f.slope_above, g.slope_above)};
  h.values.assign(f.values.size() + g.values.size() - 1, impossible);
  for (int i = 0; i < size_of(f.values); ++i) {
    for (int j = 0; j < size_of(g.values); ++j)
      h.values[i + j] = std::min(h.values[i + j], plus(f.values[i], g.values[j]));
  }
  convolve_slopes(h, f, g);
  convolve_slopes(h, g, f);
  return h;
}

int best_share(const Curve& f, const Curve& g, int x) {
  // Of equal ways the most even one is taken, since it winds least and stays among the listed values.
  const auto rank = [&](int a) { return std::pair(plus(f.at(a), g.at(x - a)), std::abs(2 * a - x)); };
  int best = f.first;
  for (int a = f.first; a <= f.last(); ++a) best = rank(a) < rank(best) ? a : best;
  for (int a = x - g.last(); a <= x - g.first; ++a) best = rank(a) < rank(best) ? a : best;
  return best;
}

void shorten(Curve& f, int reach) {
  drop_implied_above(f);
  drop_implied_below(f);
  if (size_of(f.values) <= 2 * reach + 1) return;
  Curve mirror = reflected(f, 0);
  const int middle = (f.cheapest() - mirror.cheapest()) / 2;
  cut_above(mirror, reach - middle);
  f = reflected(std::move(mirror), 0);
  cut_above(f, middle + reach);
  drop_implied_above(f);
  drop_implied_below(f);
}

SmallVector<Stretch, 4> convex_stretches(const Curve& f, int way) {
  const Cost final_slope = way > 0 ? f.slope_above : f.slope_below;
  const int end = way > 0 ? f.last() : f.first;
  SmallVector<Stretch, 4> stretches;
  for (int x = f.cheapest(); x != end; x += way * stretches.back().length) {
    Stretch gentlest{0, final_slope};
    for (int length = 1; length <= way * (end - x); ++length) {
      const Cost there = f.at(x + way * length);
      if (there < impossible && (there - f.at(x)) / length <= gentlest.slope)
        gentlest = {length, (there - f.at(x)) / length};
    }
    if (gentlest.length == 0) break;
    stretches.push_back(gentlest);
  }
  if (final_slope < impossible) stretches.push_back({Network::unbounded, final_slope});
  return stretches;
}

}  // namespace fewlines::spqr
