#include "engine/directed/judged_ordering.hpp"

#include <tuple>

#include "engine/problem/taste.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

/// A detour passes so many columns of vertices, and at least a third of them all.
constexpr int least_detour = 3;

/// An arrow that returns is expected outside, and so is the way round a branch of a decision.
std::vector<EdgeId> detours_in(const Drawing& cells, const Digraph& digraph, const Course& course) {
  std::vector<Point> places;
  for (const Box box : cells.vertices) places.push_back(box.low);
  const GridLines lines = lines_through(places);
  std::vector<EdgeId> detours;
  for (const EdgeId edge : cells.edges.ids()) {
    const std::vector<Point>& route = cells.edges[edge];
    if (route.size() < 4 || course.edges[edge].returns ||
        digraph.vertices[digraph.graph.origin(forward(edge))].is_decision)
      continue;
    const auto [first, last] = std::minmax({rank_among(lines, route.front()).x, rank_among(lines, route.back()).x});
    const int own = rank_among(lines, route[1]).x;
    if (std::max(first - own, own - 1 - last) >= std::max(least_detour, size_of(lines[0]) / 3)) detours.push_back(edge);
  }
  return detours;
}

}  // namespace

bool JudgedOrdering::beats(const JudgedOrdering& other) const {
  const auto key = [](const JudgedOrdering& judged) {
    const Price& price = judged.placement.price;
    return std::tuple(price.broken, price.crossings * taste::crossing + size_of(judged.detours) * taste::detour,
                      price.turns, judged.badness);
  };
  return key(*this) < key(other);
}

JudgedOrdering judge_ordering(const Ordering& ordering, const Digraph& digraph, const Course& course) {
  JudgedOrdering judged{ordering.orders(), placement_of(ordering, digraph, course)};
  auto& [cells, price] = judged.placement;
  const Constraints& wishes = digraph.constraints;
  if (!wishes.outer.empty() || !wishes.inner.empty())
    price.broken += broken_constraints(digraph.graph, wishes, spread_out(fanned_out(digraph.graph, cells)));
  if (digraph.may_cross) judged.detours = detours_in(cells, digraph, course);
  const Box bounds = bounds_of(cells);
  judged.badness = (bounds.width() + 1.0) * (bounds.height() + 1.0) * static_cast<double>(total_length(cells) + 1) *
                   (1 + taste::flaw::share * static_cast<double>(price.flaws));
  return judged;
}

}  // namespace fewlines
