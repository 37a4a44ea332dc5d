#include "paper/labels/spacing.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/disjoint_sets.hpp"
#include "base/flow.hpp"

namespace fewlines {
namespace {

constexpr double grains_per_point = 200;
/// Prices of a unit of length.
constexpr int spring_price = 8;

constexpr int near_miss_price = 20;
constexpr double in_line = 2 / grains_per_point;
constexpr int evening_sweeps = 60;

using Moves = IdVector<BarId, double>;

double miss_of(const Spacing::Alignment& alignment, const Moves& moves) {
  return std::abs(alignment.distance + moves[alignment.high] - moves[alignment.low]);
}

Moves shortest(const Spacing& spacing, const std::vector<int>& alignment_prices) {
  Network network;
  network.supply.assign(spacing.bars, 0);
  for (const auto& [low, high, length, weight] : spacing.springs) {
    network.supply[low.index] += weight * spring_price;
    network.supply[high.index] -= weight * spring_price;
  }
  for (const auto& [low, high, slack] : spacing.limits)
    network.add_arc(low.index, high.index, Network::unbounded, static_cast<FlowCost>(slack * grains_per_point + 1e-6));
  for (int i = 0; i < size_of(spacing.alignments); ++i) {
    const auto& [low, high, distance, usual_price] = spacing.alignments[i];
    const FlowCost grains = std::llround(distance * grains_per_point);
    network.add_arc(low.index, high.index, alignment_prices[i], grains);
    network.add_arc(high.index, low.index, alignment_prices[i], -grains);
  }
  Moves moves;
  const Flow flow = cheapest_flow(network).value();
  for (const FlowCost potential : flow.potential) moves.add(static_cast<double>(-potential) / grains_per_point);
  return moves;
}

/// Bars that are in line, and now move together.
struct Block {
  std::vector<BarId> bars;
  std::vector<const Spacing::Limit*> limits;
  std::vector<const Spacing::Spring*> springs;
  int pull = 0;
};

/// Moving a block that is pulled equally both ways costs nothing. Gauss-Seidel on the squared lengths.
void even_out(const Spacing& spacing, Moves& moves) {
  DisjointSets sets(spacing.bars);
  for (const Spacing::Alignment& alignment : spacing.alignments) {
    if (miss_of(alignment, moves) < in_line) sets.unite(alignment.low.index, alignment.high.index);
  }
  std::vector<Block> blocks(spacing.bars);
  const auto block_of = [&](BarId bar) { return &blocks[sets.find(bar.index)]; };
  for (const BarId bar : moves.ids()) block_of(bar)->bars.push_back(bar);
  for (const Spacing::Limit& limit : spacing.limits) {
    if (block_of(limit.low) == block_of(limit.high)) continue;
    for (const BarId bar : {limit.low, limit.high}) block_of(bar)->limits.push_back(&limit);
  }
  for (const Spacing::Spring& spring : spacing.springs) {
    if (block_of(spring.low) == block_of(spring.high)) continue;
    for (const BarId bar : {spring.low, spring.high}) block_of(bar)->springs.push_back(&spring);
    block_of(spring.low)->pull += spring.weight;
    block_of(spring.high)->pull -= spring.weight;
  }
  for (Block& block : blocks) {
    // A label follows its edge, and not the other way round.
    const auto has_weight = [](const Spacing::Spring* spring) { return spring->weight > 0; };
    if (std::ranges::any_of(block.springs, has_weight)) std::erase_if(block.springs, std::not_fn(has_weight));
  }
  for (int sweep = 0; sweep < evening_sweeps; ++sweep) {
    for (const Block& block : blocks) {
      if (block.pull != 0 || block.springs.empty()) continue;
      double move = 0;
      for (const Spacing::Spring* spring : block.springs) {
        const double length = spring->length + moves[spring->high] - moves[spring->low];
        move += (block_of(spring->low) == &block ? length : -length) / size_of(block.springs);
      }
      for (const Spacing::Limit* limit : block.limits) {
        const double slack = std::max(0.0, limit->slack + moves[limit->high] - moves[limit->low]);
        move = block_of(limit->low) == &block ? std::min(move, slack) : std::max(move, -slack);
      }
      for (const BarId bar : block.bars) moves[bar] += move;
    }
  }
}

}  // namespace

IdVector<BarId, double> best_moves(const Spacing& spacing) {
  std::vector<int> prices;
  std::ranges::transform(spacing.alignments, std::back_inserter(prices), &Spacing::Alignment::price);
  Moves moves = shortest(spacing, prices);
  bool has_near_miss = false;
  for (int i = 0; i < size_of(prices); ++i) {
    const double miss = miss_of(spacing.alignments[i], moves);
    if (miss < spacing.near_miss) prices[i] = std::max(prices[i], near_miss_price);
    has_near_miss = has_near_miss || (miss >= in_line && miss < spacing.near_miss);
  }
  if (has_near_miss) moves = shortest(spacing, prices);
  even_out(spacing, moves);
  return moves;
}

}  // namespace fewlines
