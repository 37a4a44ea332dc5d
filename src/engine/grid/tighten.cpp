#include "engine/grid/tighten.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "base/flow.hpp"

namespace fewlines {
namespace {

constexpr int slab_items = 1500;

/// The items of ranks `begin` to `end` as nodes 2 and up. Node 0 is all below them, and node 1 all above.
struct Slab {
  int begin;
  int end;

  int node(int rank) const { return rank < begin ? 0 : rank >= end ? 1 : rank - begin + 2; }
};

class Tightener {
 public:
  Tightener(std::vector<int>& positions, const std::vector<int>& pull, const std::vector<Separation>& separations,
            int extent_weight)
      : positions_(positions),
        pull_(pull),
        separations_(separations),
        extent_weight_(extent_weight),
        order_(positions.size()),
        rank_(positions.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    if (size_of(order_) > slab_items) std::ranges::stable_sort(order_, {}, [&](int item) { return positions[item]; });
    for (int i = 0; i < size_of(order_); ++i) rank_[order_[i]] = i;
  }

  bool improve(Slab slab) {
    Network network{.is_crowded = tightens_in_slabs(size_of(positions_))};
    network.supply.assign(slab.end - slab.begin + 2, 0);
    network.arcs.reserve(6 * network.supply.size());
    network.supply[0] = extent_weight_;
    network.supply[1] = -extent_weight_;
    const auto [bottom, top] = std::ranges::minmax(positions_);
    int rigid_slack = top - bottom;
    for (int item = 0; item < size_of(positions_); ++item) {
      const int node = slab.node(rank_[item]);
      network.supply[node] -= pull_[item];
      if (node < 2) rigid_slack = std::min(rigid_slack, node == 0 ? top - positions_[item] : positions_[item] - bottom);
    }
    std::vector<bool> held_down(network.supply.size());
    std::vector<bool> held_up(network.supply.size());
    for (const Separation& separation : separations_) {
      const int low = slab.node(rank_[separation.low]);
      const int high = slab.node(rank_[separation.high]);
      const int slack = positions_[separation.high] - positions_[separation.low] - separation.steps;
      if (low == 0 && high == 1) rigid_slack = std::min(rigid_slack, slack);
      if (low == high || (low == 0 && high == 1)) continue;
      network.add_arc(low, high, Network::unbounded, slack);
      held_down[low] = held_up[high] = true;
    }
    network.add_arc(0, 1, Network::unbounded, rigid_slack);
    for (int rank = slab.begin; rank < slab.end; ++rank) {
      const int node = slab.node(rank);
      if (!held_up[node]) network.add_arc(0, node, Network::unbounded, positions_[order_[rank]] - bottom);
      if (!held_down[node]) network.add_arc(node, 1, Network::unbounded, top - positions_[order_[rank]]);
    }
    const Flow flow = cheapest_flow(network).value();
    if (flow.cost == 0) return false;
    for (int item = 0; item < size_of(positions_); ++item) {
      positions_[item] -= static_cast<int>(flow.potential[slab.node(rank_[item])] - flow.potential[0]);
    }
    return true;
  }

 private:
  std::vector<int>& positions_;
  const std::vector<int>& pull_;
  const std::vector<Separation>& separations_;
  int extent_weight_;
  std::vector<int> order_;
  std::vector<int> rank_;
};

}  // namespace

std::vector<int> lowest_positions(int count, const std::vector<Separation>& separations) {
  std::vector<int> waiting_for(count);
  std::vector<int> first(count, -1);
  std::vector<int> next(separations.size());
  for (int i = 0; i < size_of(separations); ++i) {
    ++waiting_for[separations[i].high];
    next[i] = std::exchange(first[separations[i].low], i);
  }
  std::vector<int> ready;
  ready.reserve(count);
  for (int item = 0; item < count; ++item) {
    if (waiting_for[item] == 0) ready.push_back(item);
  }
  std::vector<int> positions(count);
  for (int done = 0; done < size_of(ready); ++done) {
    for (int i = first[ready[done]]; i >= 0; i = next[i]) {
      const auto [low, high, steps] = separations[i];
      positions[high] = std::max(positions[high], positions[low] + steps);
      if (--waiting_for[high] == 0) ready.push_back(high);
    }
  }
  if (size_of(ready) != count) throw std::logic_error("the shape has no drawing");
  return positions;
}

bool tightens_in_slabs(int count) { return count > slab_items; }

bool tighten(std::vector<int>& positions, const std::vector<int>& pull, const std::vector<Separation>& separations,
             int extent_weight, int round) {
  const int count = size_of(positions);
  Tightener tightener(positions, pull, separations, extent_weight);
  bool moved = false;
  const int offset = tightens_in_slabs(count) && round % 2 == 1 ? slab_items / 2 : 0;
  for (int begin = -offset; begin < count; begin += slab_items) {
    moved = tightener.improve({std::max(begin, 0), std::min(begin + slab_items, count)}) || moved;
  }
  return moved;
}

}  // namespace fewlines
