#include "engine/embed/embed.hpp"

#include <set>

#include "engine/embed/explore.hpp"
#include "engine/embed/left_right.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/nested_graphs.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

using Catch::Contains;

Graph graph_from(const Pairs& edges) { return graph_of(read_few(text_of(edges)).at(0)); }

std::vector<int> followers(const PlaneGraph& plane) {
  std::vector<int> code;
  for (const DartId dart : plane.darts()) code.push_back(plane.next(dart).index);
  return code;
}

TEST_CASE("the left-right test agrees with Boost's, and its rotations are plane") {
  Random random(7);
  int planar = 0;
  for (int round = 0; round < 1500; ++round) {
    Pairs edges = round % 3 == 0 ? random_mesh(5 + random.below(80), random)
                                 : random_connected(4 + random.below(20), random.below(16), 9, true, random);
    std::erase_if(edges, [](const auto& edge) { return edge.first == edge.second; });
    edges = shuffled(edges, random);
    const Graph graph = graph_from(edges);
    EdgeList list;
    for (const EdgeId edge : graph.edges()) list.emplace_back(graph.origin(forward(edge)), graph.target(forward(edge)));
    const std::optional<Rotations> rotations = left_right_rotations(graph);
    if (rotations.has_value() != planar_rotations(graph.vertex_count(), list).has_value()) FAIL(text_of(edges));
    if (!rotations) continue;
    PlaneGraph plane(graph);
    for (const VertexId vertex : graph.vertices()) plane.set_rotation(vertex, (*rotations)[vertex]);
    if (!is_plane(plane)) FAIL(text_of(edges));
    ++planar;
  }
  CHECK((planar > 700 && planar < 1400));
}

TEST_CASE("flips and moves reach every embedding, each once") {
  Random random(1);
  int reached = 0;
  for (int round = 0; round < 150; ++round) {
    const Pairs edges = random_connected(2 + random.below(6), random.below(5), 4, round % 2 == 0, random);
    CAPTURE(text_of(edges));
    const std::vector<PlaneGraph> all = all_embeddings(graph_from(edges));
    if (all.empty()) continue;
    std::multiset<std::vector<int>> expected;
    for (const PlaneGraph& plane : all) expected.insert(followers(plane));
    std::multiset<std::vector<int>> visited;
    Budget budget{1LL << 40};
    REQUIRE(explore_embeddings(random.pick(all), true, budget, [&](const PlaneGraph& plane, const Faces&) {
      visited.insert(followers(plane));
      return true;
    }));
    REQUIRE(visited == expected);
    reached += size_of(visited);
  }
  CHECK(reached > 1000);
}

TEST_CASE("some rotations have an embedding exactly if brute force finds one") {
  Random random(2);
  std::set<bool> outcomes;
  for (int round = 0; round < 300; ++round) {
    const Pairs edges = random_connected(4 + random.below(4), 2 + random.below(5), 4, round % 4 == 0, random);
    CAPTURE(round, text_of(edges));
    const Graph graph = graph_from(edges);
    std::vector<Wish> wishes;
    for (const VertexId vertex : graph.vertices()) {
      std::vector<DartId> darts(graph.darts(vertex).begin(), graph.darts(vertex).end());
      random.shuffle(darts);
      if (random.one_in(2)) wishes.push_back({Wish::Kind::around, darts, {}});
    }
    const Constraints constraints = constraints_of(graph, wishes).value();
    const bool possible = std::ranges::any_of(
        all_embeddings(graph), [&](const PlaneGraph& plane) { return allows(graph, constraints, plane); });
    REQUIRE(embed(graph, constraints, core_of(graph, constraints, false)).has_value() == possible);
    outcomes.insert(possible);
  }
  CHECK(outcomes.size() == 2);
}

void check_some_orders(const Pairs& edges, int one_in, Random& random) {
  const Figure figure = read_few(text_of(edges) + some_orders(edges, one_in, random)).at(0);
  const Graph graph = graph_of(figure);
  const Constraints wishes = constraints_of(graph, {figure.wishes.begin(), figure.wishes.end()}).value();
  const std::optional<PlaneGraph> plane = embed(graph, wishes, core_of(graph, wishes, false));
  REQUIRE(plane);
  CHECK(is_plane(*plane));
  CHECK(allows(graph, wishes, *plane));
}

TEST_CASE("the orders at some vertices of a large graph hold, however deep it nests") {
  Random random(1);
  using Generate = Pairs (*)(int, Random&);
  const Generate generate = GENERATE(as<Generate>(), random_mesh, random_spliced, random_cactus,
                                     [](int vertices, Random&) { return nested_diamonds(vertices / 2); });
  for (int round = 0; round < 12; ++round) {
    const Pairs edges = shuffled(generate(round == 0 ? 20'000 : 200, random), random);
    check_some_orders(edges, 2 + round % 4, random);
  }
}

TEST_CASE("so do the orders beside hubs") {
  Random random(1);
  for (int round = 0; round < 90; ++round) {
    // Small graphs hang between two hubs, or from one, or along a fan.
    Pairs edges = round % 3 == 0 ? fan(round == 0 ? 5000 : 150) : Pairs{{0, 1}};
    int next = size_of(edges) + 1;
    for (int part = 0; part < 70; ++part) {
      const Pairs inner = random_spliced(4 + random.below(6), random);
      const std::pair<int, int> poles = inner.front();
      const int far = round % 3 == 0 ? 1 + part : part % 4 == 0 && round % 3 == 1 ? next + poles.second : 1;
      const auto name = [&](int vertex) {
        return vertex == poles.first ? 0 : vertex == poles.second ? far : next + vertex;
      };
      for (int i = 1; i < size_of(inner); ++i) edges.emplace_back(name(inner[i].first), name(inner[i].second));
      next += size_of(inner) + 1;
    }
    CAPTURE(round);
    check_some_orders(shuffled(edges, random), 2 + round % 4, random);
  }
}

TEST_CASE("small graphs are drawn with their crossing numbers") {
  CHECK(Checked(text_of(complete(5)))["crossings"] == 1);
  CHECK(Checked("{a, b, c} -- {x, y, z}")["crossings"] == 1);
  CHECK(Checked(text_of(generalized_petersen(5, 2)))["crossings"] == 2);
  CHECK(Checked(text_of(complete(6)))["crossings"] == 3);
  CHECK(Checked(text_of(complete(7)))["crossings"] == 9);
}

TEST_CASE("with crossings forbidden, the error names a K5 or a K3,3") {
  const auto forbidden = [](const std::string& edges) {
    return messages_for("graph [crossings=forbid] {\n" + edges + "}");
  };
  CHECK_THAT(forbidden(text_of(complete(5)) + "0 -- x"), Contains("K5 on '0', '1', '2', '3', '4'"));
  CHECK_THAT(forbidden("{a, b} -- {x, y, z}; c -- {x, y}; c -- m -- z"),
             Contains("K3,3 between 'a', 'b', 'c' and 'x', 'y', 'z'"));
  CHECK(forbidden(text_of(octahedron())).empty());
}

TEST_CASE("a graph that is too dense is refused") {
  CHECK_THAT(messages_for(text_of(complete(120))), Contains("too dense"));
}

}  // namespace
}  // namespace fewlines::testing
