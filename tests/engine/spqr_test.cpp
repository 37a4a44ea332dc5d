#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "base/text.hpp"
#include "engine/embed/embed.hpp"
#include "engine/embed/explore.hpp"
#include "engine/shape/realize.hpp"
#include "engine/spqr/cheapest_embedding.hpp"
#include "support/catch.hpp"
#include "support/nested_graphs.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

constexpr FlowCost no_flow = std::numeric_limits<FlowCost>::max();
constexpr Budget plenty{1'000'000'000};

FlowCost flow_cost(const ShapeProblem& problem, const PlaneGraph& plane) {
  const std::optional<AngleSolution> solution = best_angles(problem, plane, faces_of(plane));
  return solution ? solution->cost : no_flow;
}

/// Over all embeddings and outer faces.
FlowCost least_flow_cost(const ShapeProblem& problem, const PlaneGraph& start) {
  FlowCost least = no_flow;
  Budget budget = plenty;
  const bool saw_all =
      explore_embeddings(start, problem.constraints.oriented, budget, [&](PlaneGraph plane, const Faces& faces) {
        if (!allows(problem.graph, problem.constraints, plane)) return true;
        for (const FaceId face : outer_face_choices(problem.constraints, plane, faces)) {
          plane.outer = faces.first[face];
          least = std::min(least, flow_cost(problem, plane));
        }
        return true;
      });
  REQUIRE(saw_all);
  return least;
}

/// Orders at some vertices and perhaps an outer edge, all as in one embedding, and some lines, which may not hold.
std::vector<Wish> random_wishes(const Graph& graph, Random& random) {
  const Constraints none(graph);
  const std::optional<PlaneGraph> plane =
      embed(graph, none, {IdVector<EdgeId, bool>(graph.edge_count(), true), VertexId(0)});
  std::vector<Wish> wishes;
  if (!plane) return wishes;
  for (const VertexId vertex : graph.vertices()) {
    const std::vector<DartId> darts = plane->rotation(vertex);
    if (random.one_in(5)) wishes.push_back({Wish::Kind::around, darts, {}});
    if (darts.size() > 1 && random.one_in(8))
      wishes.push_back({Wish::Kind::line, {reversed(darts[0]), darts[darts.size() / 2]}, {}});
  }
  if (random.one_in(3)) wishes.push_back({Wish::Kind::outer, {DartId(random.below(graph.dart_count()))}, {}});
  return wishes;
}

struct Comparison {
  int graphs = 0;
  int at_the_optimum = 0;
  int proven = 0;
};

template <class Generate>
Comparison compare_with_enumeration(int rounds, bool with_wishes, Budget budget, Generate generate) {
  Random random(1);
  Comparison comparison;
  for (int round = 0; round < rounds; ++round) {
    const Pairs edges = shuffled(generate(random), random);
    CAPTURE(round, text_of(edges));
    const Graph graph = graph_of(read_few(text_of(edges)).at(0));
    const auto wishes = constraints_of(graph, with_wishes ? random_wishes(graph, random) : std::vector<Wish>());
    if (!wishes) continue;
    const ShapeProblem problem{graph, *wishes, {.bends_first = round % 3 == 0}};
    Budget for_wishes{100'000};
    const std::optional<PlaneGraph> start = realize(problem, core_of(graph, *wishes, false), for_wishes).plane;
    if (!start || !start->outer) continue;
    const FlowCost least = least_flow_cost(problem, *start);
    const ChosenEmbedding chosen = cheapest_embedding(problem, *start, 6, budget);
    REQUIRE(chosen.floor <= least);
    const FlowCost cost = chosen.plane ? flow_cost(problem, *chosen.plane) : no_flow;
    REQUIRE(cost >= least);
    ++comparison.graphs;
    comparison.at_the_optimum += cost == least ? 1 : 0;
    comparison.proven += cost == chosen.floor ? 1 : 0;
  }
  REQUIRE(comparison.graphs > rounds / 4);
  return comparison;
}

TEST_CASE("the SPQR tree finds and proves the best embedding of a graph without rigid parts") {
  const auto generate = GENERATE(random_outerplanar, random_series_parallel, random_cactus);
  const Comparison result = compare_with_enumeration(
      100, false, plenty, [&](Random& random) { return generate(5 + random.below(7), random); });
  CHECK(result.proven == result.graphs);
}

TEST_CASE("the SPQR tree keeps wishes") {
  const auto generate = GENERATE(random_outerplanar, random_series_parallel);
  const Comparison result = compare_with_enumeration(
      200, true, plenty, [&](Random& random) { return generate(5 + random.below(7), random); });
  CHECK(result.proven == result.graphs);
}

TEST_CASE("with rigid parts, loops and bridges, the SPQR tree gives a true floor and nearly always the optimum") {
  const bool with_wishes = GENERATE(false, true);
  const Comparison result = compare_with_enumeration(400, with_wishes, plenty, [](Random& random) {
    if (random.one_in(2)) return random_spliced(6 + random.below(9), random);
    return random_connected(3 + random.below(9), 1 + random.below(6), 4, random.one_in(2), random);
  });
  CHECK(100 * result.at_the_optimum >= 95 * result.graphs);
  CHECK(100 * result.proven >= 90 * result.graphs);
}

TEST_CASE("the floor holds where a rigid part cannot try every outer face") {
  const bool with_wishes = GENERATE(false, true);
  const Comparison result = compare_with_enumeration(200, with_wishes, {1}, [](Random& random) {
    Pairs edges = random_spliced(6 + random.below(7), random);
    const Graph graph = graph_of(read_few(text_of(edges)).at(0));
    if (graph.degree(VertexId(0)) < point_degree)
      edges.insert(edges.end(), {{edges[0].first, 20}, {20, 21}, {21, 22}, {22, 20}});
    return edges;
  });
  CHECK(result.proven > 0);
}

TEST_CASE("a shuffled ladder has two rows and no bend") {
  Random random(1);
  const Checked ladder(text_of(shuffled(grid(2, 500), random)), GENERATE("layout=segments", "layout=bends"));
  CHECK(ladder["segments"] == 502);
  CHECK(ladder["bends"] == 0);
  CHECK(ladder["height"] == 1);
  CHECK((ladder.proves("segments") || ladder.proves("bends")));
}

TEST_CASE("a crossing at one end of a ladder costs no more in a long one than in a short one") {
  Random random(1);
  const std::string wishes = GENERATE("", "line: a, y\naround c: x, y, z");
  const auto beyond_the_rungs = [&](int rungs) {
    std::vector<int> names;
    const Pairs ladder = shuffled(grid(2, rungs), random, names);
    const Checked drawn(text_of(ladder) + "a -- {y, z}; {b, c} -- {x, y, z}; a -- " + std::to_string(names[0]) +
                        "; x -- " + std::to_string(names[rungs]) + "\n" + wishes);
    CHECK(drawn["crossings"] == 1);
    return drawn["segments"] - rungs;
  };
  CHECK(beyond_the_rungs(300) <= beyond_the_rungs(6) + 2);
}

TEST_CASE("the bound holds where wishes force many more bends than there are edges") {
  // A straight spiral, which each of the edges between its ends has to follow.
  constexpr int corners = 70;
  constexpr int followers = 40;
  std::string text = "p0 -- p1; line: p0, p1\n";
  for (int i = 1; i <= corners; ++i) {
    text += fmt::format("p{0} -- {{p{2}, x{0}, y{0}}}; line: p{0}, p{2}; around p{0}: p{1}, x{0}, y{0}, p{2}\n", i,
                        i - 1, i + 1);
  }
  std::vector<std::string> names;
  for (int i = 0; i < followers; ++i)
    text += fmt::format("p0 -- p{} [name={}]\n", corners + 1, names.emplace_back(fmt::format("e{}", i)));
  text += fmt::format("around p0: p1, {}\n", joined(names, ", "));
  text += fmt::format("around p{}: p{}, {}", corners + 1, corners, joined({names.rbegin(), names.rend()}, ", "));
  const std::string measure = GENERATE("bends", "segments");
  const Checked spiral(text, "boxes=stretch, effort=1, layout=" + measure);
  CHECK(spiral["bends"] > 2000);
  CHECK(spiral.laid_out.measure(measure).lower_bound <= spiral[measure]);
}

TEST_CASE("the floor holds where lines keep the longest face of a large block from being outside") {
  // Two grids on a bridge. The smaller has a frame with four corners, and a slit between lines.
  constexpr int side = 73;
  constexpr int slit = 50;
  const auto at = [](int row, int column) { return row * side + column; };
  Pairs edges = grid(side, side);
  std::erase_if(edges, [&](const auto& edge) {
    const auto [low, high] = std::minmax(edge.first, edge.second);
    const bool in_slit = low % side == 1 && high == low + 1 && low > at(1, 1) && low < at(slit, 1);
    return in_slit || (low == at(60, 60) && high == low + 1);
  });
  std::string text = text_of(edges);
  for (const auto& [from, to] : grid(side + 1, side + 1)) text += fmt::format("a{} -- a{}\n", from, to);
  text += fmt::format("a0 -- {}; f0 -- f1 -- f2 -- f3 -- f0; f0 -- 0; f1 -- {}; f2 -- {}; f3 -- {}\n", at(60, 60),
                      at(0, side - 1), at(side - 1, side - 1), at(side - 1, 0));
  for (const int column : {1, 2}) {
    text += fmt::format("line: {}", at(1, column));
    for (int row = 2; row <= slit; ++row) text += fmt::format(", {}", at(row, column));
    text += "\n";
  }
  for (const int row : {1, slit}) text += fmt::format("line: {}, {}\n", at(row, 1), at(row, 2));
  const auto bends = [](const std::string& source) {
    const Figure figure = read_few(source).at(0);
    return lay_out(problem_of(figure), {.layout = Layout::bends, .effort = 1}).measure("bends");
  };
  CHECK(bends(text).lower_bound <= bends(text + "outer: f0, f1, f2").value);
}

TEST_CASE("large graphs without rigid parts are proven, and have the same count in any order") {
  Random random(1);
  const Pairs edges = GENERATE(random_outerplanar, random_series_parallel, random_cactus)(600, random);
  const Checked one(text_of(shuffled(edges, random)), "effort=1");
  const Checked other(text_of(shuffled(edges, random)), "effort=1");
  CHECK(one.proves("segments"));
  CHECK(one["segments"] == other["segments"]);
  CHECK(one["bends"] == other["bends"]);
}

TEST_CASE("a graph that is renumbered for its size keeps its wishes and its count") {
  Random random(1);
  const Pairs edges = shuffled(random_series_parallel(4500, random), random);
  REQUIRE(edges.size() > 5000);
  const Checked free(text_of(edges), "effort=1");
  const Checked ordered(text_of(edges) + some_orders(edges, 3, random), "effort=1");
  CHECK(free.proves("segments"));
  CHECK(ordered.proves("segments"));
  CHECK(ordered["segments"] > free["segments"]);
}

}  // namespace
}  // namespace fewlines::testing
