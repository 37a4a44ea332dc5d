#include "engine/improve/annealing.hpp"

#include <algorithm>
#include <bit>

#include "engine/improve/relocator.hpp"
#include "engine/improve/rough_routes.hpp"

namespace fewlines {
namespace {

constexpr double last_heat = 2;
/// For each step that a wish lacks.
constexpr double first_penalty = 60;
constexpr double last_penalty = 400;
/// No move is expected to make the routes cheaper by more, so dearer places are refused unseen.
constexpr int likely_gain = taste::crossing;
constexpr int steps_per_proposal = 10;
constexpr int steps_per_relocation = 20;
constexpr int least_margin = 3;
/// One move in so many only routes an edge anew.
constexpr int moves_per_rerouting = 16;

/// With room to move on all sides.
Box room_for(Places& places) {
  Box span{*places.begin(), *places.begin()};
  for (const Point place : places) span = including(span, place);
  int side = 1;
  while (side * side < places.size()) ++side;
  const Point margin{std::max(least_margin, 3 * side / 2 - span.width() / 2),
                     std::max(least_margin, 3 * side / 2 - span.height() / 2)};
  for (Point& place : places) place = place - span.low + margin;
  return {{}, span.high - span.low + margin * 2};
}

/// Exponential in steps, and uniform within each, which takes no logarithm.
double exponential_draw(Random& random) {
  constexpr int parts = 1024;
  const std::uint64_t bits = random.next();
  return std::countl_zero(bits) + static_cast<double>(bits % parts) / parts;
}

}  // namespace

Annealed annealed(const PlacingRules& rules, Places start, double heat, long long steps, Random& random) {
  const Box room = room_for(start);
  Occupancy occupancy(rules, std::move(start), room);
  RoughRoutes routes(rules, occupancy, random);
  Relocator relocator(rules, occupancy, random);
  const auto cost = [&] { return occupancy.cost() + PlacesCost{0, routes.price()}; };
  Annealed best{occupancy.places(), routes.sides(), cost()};
  const int edges = rules.needs.graph.edge_count();
  for (long long own_steps = 0; own_steps + routes.steps() < steps; own_steps += steps_per_proposal) {
    const double spent = static_cast<double>(own_steps + routes.steps()) / static_cast<double>(steps);
    const double now = last_heat + (heat - last_heat) * (1 - spent) * (1 - spent);
    const double penalty = first_penalty + (last_penalty - first_penalty) * spent * spent;
    const EdgeId extra = edges > 0 && random.one_in(moves_per_rerouting) ? EdgeId(random.below(edges)) : EdgeId();
    const std::span<const Relocation> move = extra ? std::span<const Relocation>() : relocator.propose();
    if (!extra && move.empty()) continue;
    own_steps += steps_per_relocation * size_of(move);
    const PlacesCost before = occupancy.cost();
    occupancy.move(move);
    const PlacesCost change = occupancy.cost() - before;
    const int allowance = static_cast<int>(now * exponential_draw(random) - penalty * change.broken) - change.price;
    if (allowance < -likely_gain || !routes.follow(extra, allowance)) {
      occupancy.take_back();
    } else if (cost() < best.cost) {
      best = {occupancy.places(), routes.sides(), cost()};
    }
  }
  return best;
}

}  // namespace fewlines
