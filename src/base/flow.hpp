#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/id.hpp"

namespace fewlines {

using FlowCost = std::int64_t;

/// A minimum-cost flow problem. Supplies sum to zero, and only an arc of small capacity may have a negative cost.
struct Network {
  static constexpr int unbounded = 1 << 30;
  struct Arc {
    int from;
    int to;
    int capacity;
    FlowCost cost;
  };
  std::vector<int> supply;
  std::vector<Arc> arcs;
  bool is_crowded = false;  ///< many units can move at no cost, and the search for each would cover the same ground

  int add_node(int amount) {
    supply.push_back(amount);
    return size_of(supply) - 1;
  }
  int add_arc(int from, int to, int capacity, FlowCost cost) {
    arcs.push_back({from, to, capacity, cost});
    return size_of(arcs) - 1;
  }
};

struct Flow {
  std::vector<int> amount;          ///< for each arc
  std::vector<FlowCost> potential;  ///< cost + potential[from] - potential[to] >= 0 wherever more could flow
  FlowCost cost = 0;
};

/// A cheapest flow that meets all supplies, or nothing if there is none.
/// Successive shortest paths (Ahuja, Magnanti and Orlin, Network Flows, 9.7), O(F m log n) for a total supply F.
/// Each search stops at the nearest demand, which in a drawing is close by. Potentials stay zero if a flow of cost zero
/// exists. docs/benchmarks.md compares it with LEMON's network simplex.
std::optional<Flow> cheapest_flow(const Network& network);

}  // namespace fewlines
