#pragma once

#include <boost/container/small_vector.hpp>

#include "base/flow.hpp"

namespace fewlines::spqr {

using Cost = FlowCost;
inline constexpr Cost impossible = Cost{1} << 61;

constexpr Cost plus(Cost a, Cost b) { return a >= impossible || b >= impossible ? impossible : a + b; }

/// The linter wrongly takes the moves of a struct that holds one for ones that may throw.
template <class Item, int usual_size>
using SmallVector = boost::container::small_vector<Item, usual_size>;

/// A cost for every integer: some listed values, and a straight line beyond each end of them.
struct Curve {  // NOLINT(bugprone-exception-escape)
  int first = 0;
  SmallVector<Cost, 5> values = {};  ///< empty if all is impossible
  Cost slope_below = impossible;     ///< for each step outwards; never negative
  Cost slope_above = impossible;

  bool empty() const { return values.empty(); }
  int last() const { return first + size_of(values) - 1; }
  Cost at(int x) const;
  /// The first listed place with the least cost.
  int cheapest() const;
};

/// g(x) = f(x - shift) + extra.
Curve shifted(Curve f, int shift, Cost extra);
/// g(x) = f(total - x).
Curve reflected(Curve f, int total);
/// h(x) = f(x) + g(x + shift).
Curve sum(const Curve& f, const Curve& g, int shift);
/// Lowers f(x) to g(x - shift) + extra where that is less. Where the slopes differ, the lesser is taken.
void lower(Curve& f, const Curve& g, int shift = 0, Cost extra = 0);
/// h(x) = the least f(a) + g(x - a).
Curve convolved(const Curve& f, const Curve& g);
/// The a of that, for one x.
int best_share(const Curve& f, const Curve& g, int x);

/// Drops the values that the slopes imply. If more than `reach` remain on a side of the cheapest ones, a line below
/// them takes their place, so that the curve is still a lower bound.
void shorten(Curve& f, int reach);

struct Stretch {
  int length;
  Cost slope;
};
/// A convex function that is nowhere above `f`, from `f.cheapest()` on in the direction `way`, which is 1 or -1.
SmallVector<Stretch, 4> convex_stretches(const Curve& f, int way);

}  // namespace fewlines::spqr
