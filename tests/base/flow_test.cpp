#include "base/flow.hpp"

#include "base/random.hpp"
#include "support/catch.hpp"

namespace fewlines {
namespace {

void check_cheapest(const Network& network) {
  const Flow flow = cheapest_flow(network).value();
  std::vector<int> sent(network.supply.size());
  for (int i = 0; i < size_of(network.arcs); ++i) {
    const Network::Arc& arc = network.arcs[i];
    const FlowCost reduced = arc.cost + flow.potential[arc.from] - flow.potential[arc.to];
    REQUIRE((flow.amount[i] >= 0 && flow.amount[i] <= arc.capacity));
    REQUIRE((reduced >= 0 || flow.amount[i] == arc.capacity));
    REQUIRE((reduced <= 0 || flow.amount[i] == 0));
    sent[arc.from] += flow.amount[i];
    sent[arc.to] -= flow.amount[i];
  }
  REQUIRE(sent == network.supply);
}

TEST_CASE("a flow meets its supplies, and its potentials prove it cheapest") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    // The supplies are those of a random flow, so a flow exists.
    Network network;
    const int nodes = 2 + random.below(120);
    network.supply.assign(nodes, 0);
    for (int i = 1; i < nodes + 20; ++i) {
      // A chain with a few more arcs, so that some paths are long.
      const Network::Arc arc =
          i < nodes ? Network::Arc{i - 1, i, 60, random.below(2)}
                    : Network::Arc{random.below(nodes), random.below(nodes), random.below(5), random.below(80) - 2};
      const int amount = i < nodes ? std::min(i, nodes - i) : random.below(arc.capacity + 1);
      network.arcs.push_back(arc);
      network.supply[arc.from] += amount;
      network.supply[arc.to] -= amount;
    }
    network.is_crowded = round % 2 == 1;
    check_cheapest(network);
  }
}

TEST_CASE("so does a flow in which many units pass a hub") {
  Random random(2);
  for (int round = 0; round < 6; ++round) {
    constexpr int spokes = 1500;
    Network network{{0}};
    for (int i = 0; i < spokes; ++i) {
      const int source = network.add_node(1 + random.below(2));
      const int sink = network.add_node(-network.supply[source]);
      network.add_arc(source, 0, 2, random.below(1 + round));
      network.add_arc(0, sink, 2, random.below(1 + round));
      network.add_arc(source, random.below(source), 1, random.below(5));
    }
    network.is_crowded = round % 2 == 1;
    check_cheapest(network);
  }
}

TEST_CASE("there is no flow through too narrow an arc, or for supplies that do not balance") {
  CHECK(!cheapest_flow({{2, -2}, {{0, 1, 1, 0}}}));
  CHECK(!cheapest_flow({{1, -2}, {{0, 1, 5, 0}}}));
}

}  // namespace
}  // namespace fewlines
