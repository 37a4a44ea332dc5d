#include <fmt/core.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <stdexcept>

#include "benchmark/comparisons.hpp"
#include "benchmark/stopwatch.hpp"
#include "engine/shape/angles.hpp"
#include "engine/shape/realize.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

FlowCost cost_by_lemon(const Network& network) {
  using Digraph = lemon::SmartDigraph;
  Digraph digraph;
  digraph.reserveNode(size_of(network.supply));
  digraph.reserveArc(size_of(network.arcs));
  for (int i = 0; i < size_of(network.supply); ++i) digraph.addNode();
  for (const Network::Arc& arc : network.arcs)
    digraph.addArc(Digraph::nodeFromId(arc.from), Digraph::nodeFromId(arc.to));
  Digraph::NodeMap<int> supply(digraph);
  Digraph::ArcMap<int> capacity(digraph);
  Digraph::ArcMap<FlowCost> cost(digraph);
  for (int i = 0; i < size_of(network.supply); ++i) supply[Digraph::nodeFromId(i)] = network.supply[i];
  for (int i = 0; i < size_of(network.arcs); ++i) {
    capacity[Digraph::arcFromId(i)] = network.arcs[i].capacity;
    cost[Digraph::arcFromId(i)] = network.arcs[i].cost;
  }
  lemon::NetworkSimplex<Digraph, int, FlowCost> simplex(digraph);
  simplex.supplyMap(supply).upperMap(capacity).costMap(cost).run();
  return simplex.totalCost();
}

}  // namespace

void compare_flow_solvers(int most_vertices) {
  fmt::print("\n| vertices | our solver, ms | LEMON, ms |\n| ---: | ---: | ---: |\n");
  for (int vertices = 10; vertices <= most_vertices; vertices *= 10) {
    Random random(1);
    const Graph graph = graph_of(read_few(text_of(random_mesh(vertices, random))).at(0));
    const Constraints none(graph);
    const ShapeProblem problem{graph, none, {}};
    Budget budget{1LL << 40};
    const PlaneGraph plane = realize(problem, core_of(graph, none, false), budget).plane.value();
    const Network network = angle_network(problem, plane, faces_of(plane));
    const int repeats = std::max(1, 100'000 / vertices);
    FlowCost difference = 0;
    Stopwatch watch;
    for (int i = 0; i < repeats; ++i) difference += cheapest_flow(network).value().cost;
    const double ours = watch.lap() / repeats;
    for (int i = 0; i < repeats; ++i) difference -= cost_by_lemon(network);
    fmt::print("| {} | {:.3g} | {:.4g} |\n", graph.vertex_count(), ours, watch.lap() / repeats);
    if (difference != 0) throw std::logic_error("the two solvers disagree");
  }
}

}  // namespace fewlines::testing
