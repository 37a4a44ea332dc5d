#include "base/spacing.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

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

/// A span would rather be too long, so that the length of its set only has to rise.
constexpr int long_span_price = 400;
constexpr int short_span_price = 20'000;
/// A set takes its mean length in the first rounds, since the longest span may be long by chance.
constexpr int averaging_rounds = 2;
constexpr int most_equalling_rounds = 10;

using Moves = IdVector<BarId, double>;

double miss_of(const Spacing::Alignment& alignment, const Moves& moves) {
  return std::abs(alignment.distance + moves[alignment.high] - moves[alignment.low]);
}

Moves shortest(const Spacing& spacing) {
  Network network;
  network.supply.assign(spacing.bars, 0);
  for (const auto& [low, high, length, weight] : spacing.springs) {
    network.supply[low.index] += weight * spring_price;
    network.supply[high.index] -= weight * spring_price;
  }
  for (const auto& [low, high, slack] : spacing.limits)
    network.add_arc(low.index, high.index, Network::unbounded, static_cast<FlowCost>(slack * grains_per_point + 1e-6));
  for (const auto& [low, high, distance, price, price_if_behind] : spacing.alignments) {
    const FlowCost grains = std::llround(distance * grains_per_point);
    network.add_arc(low.index, high.index, price + price_if_behind, grains);
    network.add_arc(high.index, low.index, price, -grains);
  }
  Moves moves;
  const Flow flow = cheapest_flow(network).value();
  for (const FlowCost potential : flow.potential) moves.add(static_cast<double>(-potential) / grains_per_point);
  return moves;
}

using Equals = std::vector<Spacing::Span>;

std::vector<double> lengths_of(const Equals& spans, const Moves& moves) {
  std::vector<double> lengths;
  for (const auto& [low, high, length] : spans) lengths.push_back(length + moves[high] - moves[low]);
  return lengths;
}

/// Adds the alignments that make the spans equal. Sets that never agree are left out.
void equal_spans(Spacing& spacing, Moves& moves) {
  const std::size_t own_alignments = spacing.alignments.size();
  const Moves free = moves;
  const auto is_uneven = [&](const Equals& spans) {
    const auto [least, most] = std::ranges::minmax(lengths_of(spans, moves));
    return most - least > 2 * in_line;
  };
  for (int round = 0; round < 2 * most_equalling_rounds; ++round) {
    if (round == most_equalling_rounds && std::erase_if(spacing.equals, is_uneven) > 0) moves = free;
    spacing.alignments.resize(own_alignments);
    for (const Equals& spans : spacing.equals) {
      const std::vector<double> lengths = lengths_of(spans, moves);
      double common = round % most_equalling_rounds < averaging_rounds
                          ? std::accumulate(lengths.begin(), lengths.end(), 0.0) / size_of(lengths)
                          : std::ranges::max(lengths);
      if (spacing.is_on_grid) common = std::ceil(common);
      for (const auto& [low, high, length] : spans)
        spacing.alignments.push_back({low, high, length - common, long_span_price, short_span_price});
    }
    if (std::ranges::none_of(spacing.equals, is_uneven)) return;
    moves = shortest(spacing);
  }
  spacing.alignments.resize(own_alignments);
  moves = free;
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
    if (miss_of(alignment, moves) < in_line || alignment.price_if_behind > 0)
      sets.unite(alignment.low.index, alignment.high.index);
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

IdVector<BarId, double> best_moves(Spacing spacing) {
  Moves moves = shortest(spacing);
  equal_spans(spacing, moves);
  if (spacing.is_on_grid) return moves;
  bool has_near_miss = false;
  for (Spacing::Alignment& alignment : spacing.alignments) {
    const double miss = miss_of(alignment, moves);
    if (miss < spacing.near_miss) alignment.price = std::max(alignment.price, near_miss_price);
    has_near_miss = has_near_miss || (miss >= in_line && miss < spacing.near_miss);
  }
  if (has_near_miss) moves = shortest(spacing);
  even_out(spacing, moves);
  return moves;
}

}  // namespace fewlines
