#include "engine/directed/judged_ordering.hpp"

#include <tuple>

#include "engine/problem/taste.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {

bool JudgedOrdering::beats(const JudgedOrdering& other) const {
  const auto key = [](const JudgedOrdering& judged) {
    const Price& price = judged.placement.price;
    return std::tuple(price.broken, price.crossings, price.turns, judged.badness);
  };
  return key(*this) < key(other);
}

JudgedOrdering judge_ordering(const Ordering& ordering, const Digraph& digraph, const Course& course) {
  JudgedOrdering judged{ordering.orders(), placement_of(ordering, digraph, course)};
  auto& [cells, price] = judged.placement;
  const Constraints& wishes = digraph.constraints;
  if (!wishes.outer.empty() || !wishes.inner.empty())
    price.broken += broken_constraints(digraph.graph, wishes, spread_out(fanned_out(digraph.graph, cells)));
  const Box bounds = bounds_of(cells);
  judged.badness = (bounds.width() + 1.0) * (bounds.height() + 1.0) * static_cast<double>(total_length(cells) + 1) *
                   (1 + taste::flaw::share * static_cast<double>(price.flaws));
  return judged;
}

}  // namespace fewlines
