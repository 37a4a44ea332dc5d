#include "engine/grid/tighten.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/flow.hpp"
#include "base/two_runs.hpp"

namespace fewlines {
namespace {

constexpr int slab_items = 1500;
constexpr int fewest_slabs_in_halves = 8;

/// The items of ranks `begin` to `end` as nodes 2 and up. Node 0 is all below them, and node 1 all above.
struct Slab {
  int begin;
  int end;

  int node(int rank) const { return rank < begin ? 0 : rank >= end ? 1 : rank - begin + 2; }
};

/// The least and the greatest of some positions.
struct Extremes {
  static constexpr int far = std::numeric_limits<int>::max() / 2;
  int bottom = far;
  int top = -far;

  void include(Extremes other, int shift = 0) {
    bottom = std::min(bottom, other.bottom + shift);
    top = std::max(top, other.top + shift);
  }
};

/// Goes through the slabs from the bottom up. What lies above the present one moves as a whole, by `lift_`.
class Tightener {
 public:
  Tightener(std::vector<int>& positions, const std::vector<int>& pull, const std::vector<Separation>& separations,
            int extent_weight, std::vector<Slab> slabs)
      : positions_(positions),
        pull_(pull),
        extent_weight_(extent_weight),
        slabs_(std::move(slabs)),
        order_(positions.size()),
        rank_(positions.size()),
        starting_in_(slabs_.size()),
        above_(slabs_.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    if (slabs_.size() > 1) std::ranges::stable_sort(order_, {}, [&](int item) { return positions[item]; });
    for (int i = 0; i < size_of(order_); ++i) rank_[order_[i]] = i;
    starting_in_[0].reserve(separations.size() / slabs_.size());
    for (const Separation& separation : separations) {
      const int rank = std::min(rank_[separation.low], rank_[separation.high]);
      starting_in_[(rank + slab_items - std::min(slabs_[0].end, slab_items)) / slab_items].push_back(separation);
    }
    for (int i = size_of(slabs_) - 1; i > 0; --i) (above_[i - 1] = above_[i]).include(extremes_of(slabs_[i]));
  }

  /// Improves the slabs from `first` to before `end`. A separation that leads out of them keeps half its slack, for
  /// whoever improves the others. To be called once.
  bool run(int first, int end) {
    const Slab own{slabs_[first].begin, slabs_[end - 1].end};
    const auto is_own = [&](int item) { return own.node(rank_[item]) > 1; };
    bool moved = false;
    for (std::vector<Separation>& separations : starting_in_) {
      for (Separation& one : separations) {
        if (is_own(one.low) != is_own(one.high))
          one.steps += (positions_[one.high] - positions_[one.low] - one.steps + 1) / 2;
      }
    }
    for (int i = 0; i < size_of(slabs_); ++i) {
      const Slab slab = slabs_[i];
      for (int rank = slab.begin; rank < slab.end; ++rank) positions_[order_[rank]] += lift_;
      std::erase_if(open_,
                    [&](const Separation& one) { return std::max(rank_[one.low], rank_[one.high]) < slab.begin; });
      if (open_.empty()) {
        open_ = std::move(starting_in_[i]);
      } else {
        open_.insert(open_.end(), starting_in_[i].begin(), starting_in_[i].end());
      }
      if (first <= i && i < end) moved = improve(slab, above_[i]) || moved;
      below_.include(extremes_of(slab));
      for (int rank = slab.begin; rank < slab.end; ++rank) pull_below_ += pull_[order_[rank]];
    }
    return moved;
  }

 private:
  Extremes extremes_of(Slab slab) const {
    Extremes extremes;
    for (int rank = slab.begin; rank < slab.end; ++rank)
      extremes.include({positions_[order_[rank]], positions_[order_[rank]]});
    return extremes;
  }

  Network network_for(Slab slab, Extremes above) const {
    Network network{.is_crowded = slabs_.size() > 1};
    network.supply.assign(slab.end - slab.begin + 2, 0);
    network.arcs.reserve(6 * network.supply.size());
    network.supply[0] = extent_weight_ - pull_below_;
    for (int rank = slab.begin; rank < slab.end; ++rank) network.supply[slab.node(rank)] = -pull_[order_[rank]];
    network.supply[1] = -std::reduce(network.supply.begin(), network.supply.end());
    Extremes all = extremes_of(slab);
    all.include(below_);
    all.include(above, lift_);
    int rigid_slack = std::min({all.top - all.bottom, all.top - below_.top, above.bottom + lift_ - all.bottom});
    const auto position = [&](int item) { return positions_[item] + (rank_[item] >= slab.end ? lift_ : 0); };
    std::vector<bool> held_down(network.supply.size());
    std::vector<bool> held_up(network.supply.size());
    for (const Separation& separation : open_) {
      const int low = slab.node(rank_[separation.low]);
      const int high = slab.node(rank_[separation.high]);
      const int slack = position(separation.high) - position(separation.low) - separation.steps;
      if (low == 0 && high == 1) rigid_slack = std::min(rigid_slack, slack);
      if (low == high || (low == 0 && high == 1)) continue;
      network.add_arc(low, high, Network::unbounded, slack);
      held_down[low] = held_up[high] = true;
    }
    network.add_arc(0, 1, Network::unbounded, rigid_slack);
    for (int rank = slab.begin; rank < slab.end; ++rank) {
      const int node = slab.node(rank);
      if (!held_up[node]) network.add_arc(0, node, Network::unbounded, positions_[order_[rank]] - all.bottom);
      if (!held_down[node]) network.add_arc(node, 1, Network::unbounded, all.top - positions_[order_[rank]]);
    }
    return network;
  }

  bool improve(Slab slab, Extremes above) {
    const Flow flow = cheapest_flow(network_for(slab, above)).value();
    if (flow.cost == 0) return false;
    const auto rise = [&](int node) { return static_cast<int>(flow.potential[0] - flow.potential[node]); };
    for (int rank = slab.begin; rank < slab.end; ++rank) positions_[order_[rank]] += rise(slab.node(rank));
    lift_ += rise(1);
    return true;
  }

  std::vector<int>& positions_;
  const std::vector<int>& pull_;
  int extent_weight_;
  std::vector<Slab> slabs_;
  std::vector<int> order_;
  std::vector<int> rank_;
  std::vector<std::vector<Separation>> starting_in_;
  std::vector<Separation> open_;  ///< those that touch or span the present slab
  std::vector<Extremes> above_;   ///< for each slab, before the lift
  Extremes below_;
  int pull_below_ = 0;
  int lift_ = 0;
};

}  // namespace

bool tightens_in_slabs(int count) { return count > slab_items; }

bool tighten(std::vector<int>& positions, const std::vector<int>& pull, const std::vector<Separation>& separations,
             int extent_weight, int round) {
  const int count = size_of(positions);
  const int offset = tightens_in_slabs(count) && round % 2 == 1 ? slab_items / 2 : 0;
  std::vector<Slab> slabs;
  for (int begin = -offset; begin < count; begin += slab_items)
    slabs.push_back({std::max(begin, 0), std::min(begin + slab_items, count)});
  const int all = size_of(slabs);
  if (all < fewest_slabs_in_halves)
    return all > 0 && Tightener(positions, pull, separations, extent_weight, slabs).run(0, all);
  const int middle = all / 2 + round / 2 % 2;
  const auto [lower, upper] = in_two_runs(count, 0, [&](int half, Random&) {
    std::vector<int> moved = positions;
    Tightener(moved, pull, separations, extent_weight, slabs).run(half * middle, half == 0 ? middle : all);
    return moved;
  });
  const bool moved = lower != positions || upper != positions;
  for (int item = 0; item < count; ++item) positions[item] = lower[item] + upper[item] - positions[item];
  return moved;
}

}  // namespace fewlines
