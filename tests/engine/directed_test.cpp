// layout=directed on the grid. `Checked` makes sure that only arrows that close a loop run back.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "api/fewlines.hpp"
#include "base/text.hpp"
#include "engine/analyse/implied_wishes.hpp"
#include "engine/directed/ordering.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace fewlines {
namespace {

using testing::Checked;

constexpr std::array page_sides{"top", "right", "bottom", "left"};

Checked directed(std::string_view text, std::string_view options = "") {
  return Checked(text, fmt::format("layout=directed, {}", options));
}

/// Several components, with loops, parallel edges and every kind of link.
std::string random_mixed_graph(Random& random) {
  static constexpr std::array links{"->", "->", "->", "->", "<-", "--", "<->"};
  const int count = 1 + random.below(12);
  std::string text;
  for (int edge = 1 + random.below(2 * count); edge > 0; --edge) {
    const int source = random.below(random.one_in(5) ? 1 : count);
    const std::string_view link = random.pick(links);
    text += fmt::format("{} {} {}", source, link, random.below(count));
    text += random.one_in(8) ? " [advance=false]\n" : "\n";
  }
  for (int vertex = 0; vertex < count; ++vertex) {
    if (random.one_in(8)) text += fmt::format("{} [{}]\n", vertex, random.one_in(3) ? "initial" : "shape=diamond");
  }
  return text;
}

int backward_arrows(const Checked& drawn) {
  const auto& routes = drawn.laid_out.drawing.edges;
  return static_cast<int>(std::count_if(routes.begin(), routes.end(),
                                        [](const std::vector<Point>& route) { return route.back().y >= route[0].y; }));
}

/// Whether every path from 0 to `last` passes `first`.
bool dominates(const testing::Pairs& edges, int first, int last) {
  std::set reached{0};
  for (int round = 0; round < size_of(edges); ++round) {
    for (const auto& [source, target] : edges) {
      if (reached.contains(source) && target != first) reached.insert(target);
    }
  }
  return !reached.contains(last);
}

TEST_CASE("any mixed graph has a directed drawing, from any side") {
  Random random(41);
  for (int round = 0; round < 600; ++round) {
    const std::string text = random_mixed_graph(random);
    const std::string options = fmt::format("effort={}, source={}, forks={}{}", round % 2, page_sides[round / 2 % 4],
                                            round % 3 == 0 ? "joined" : "apart", round % 7 == 0 ? ", mirror" : "");
    CHECK_NOTHROW(directed(text, options));
  }
}

TEST_CASE("the flow leads away from the source") {
  for (int side = 0; side < 4; ++side) {
    const Checked drawn = directed("b -> c; a -> b; a -> c", fmt::format("source={}", page_sides[side]));
    CHECK(heading_between(drawn.at("a"), drawn.at("c")) == turned_right(Heading::south, side));
  }
}

TEST_CASE("the counts of an ordering stay right as edges and vertices move") {
  Random random(42);
  const Graph graph = graph_of(directed(testing::arrows_of(testing::random_dag(14, 14, random)), "effort=0").figure);
  Orders orders{{}, {}, IdVector<EdgeId, DartId>(graph.edge_count())};
  for (const VertexId vertex : graph.vertices()) orders.rows.push_back(vertex);
  for (const EdgeId edge : graph.edges()) orders.columns.push_back(edge);
  Ordering ordering(graph, orders);
  for (int round = 0; round < 500; ++round) {
    const EdgeId edge(random.below(graph.edge_count()));
    ordering.move(edge, random.below(graph.edge_count()));
    const VertexId vertex(random.below(graph.vertex_count()));
    ordering.move(vertex, random.below(graph.vertex_count()));
    const Ordering afresh(graph, ordering.orders());
    REQUIRE(ordering.crossings() == afresh.crossings());
    for (const DartId dart : graph.darts()) REQUIRE(ordering.gap(dart) == afresh.gap(dart));
  }
}

TEST_CASE("a structured program has no crossing, and one backward arrow for each loop") {
  Random random(43);
  for (int round = 0; round < 30; ++round) {
    const testing::Pairs edges = testing::random_control_flow(5 + 4 * round, random);
    const auto closes_loop = [&](std::pair<int, int> edge) { return dominates(edges, edge.second, edge.first); };
    const Checked drawn = directed(testing::arrows_of(testing::shuffled(edges, random)), "effort=0");
    CHECK(drawn["crossings"] == 0);
    CHECK(backward_arrows(drawn) == std::ranges::count_if(edges, closes_loop));
  }
}

TEST_CASE("the main path of a flowchart is one line, and its loop goes round the outside") {
  const Checked drawn = directed(
      "retry -> read; start -> read -> valid; valid -> retry; valid -> save -> tell -> stop; save -> log\n"
      "valid [shape=diamond]");
  for (const char* name : {"read", "valid", "save", "tell", "stop"}) CHECK(drawn.at(name).x == drawn.at("start").x);
  CHECK(backward_arrows(drawn) == 1);
  const int column = drawn.laid_out.drawing.edges[EdgeId(0)][1].x;
  CHECK((column == 0 || column == drawn["width"]));
}

TEST_CASE("a loop off the main path does not encircle its end") {
  const Checked drawn = directed("s -> check -> w -> x -> y -> e; check -> fix -> check; check [shape=box]");
  CHECK(drawn.at("fix").y >= drawn.at("w").y);
  CHECK(drawn.at("s").x == drawn.at("e").x);
}

TEST_CASE("arrows that return to a decision keep off the tip of its exit") {
  const Checked drawn = directed("s -> q -> body -> r -> {u, v} -> q; q -> exit; {q, r} [shape=diamond]");
  const auto side_of = [&](DartId dart) { return heading_of(drawn.laid_out.drawing, dart); };
  CHECK(side_of(backward(EdgeId(5))) == side_of(backward(EdgeId(6))));
  CHECK(side_of(backward(EdgeId(5))) == opposite(side_of(forward(EdgeId(7)))));
}

TEST_CASE("equal branches stand in their written order") {
  for (int count = 2; count <= 6; ++count) {
    std::string text;
    for (int branch = 0; branch < count; ++branch) text += fmt::format("s -> {} -> t\n", branch);
    const Checked drawn = directed(text);
    for (int branch = 1; branch < count; ++branch)
      CHECK(drawn.at(std::to_string(branch - 1)).x < drawn.at(std::to_string(branch)).x);
  }
}

TEST_CASE("edges without an arrow do not bend the path of the arrows") {
  const Checked drawn = directed("a -> b -> c -> d; b -- note; c <-> store");
  CHECK(drawn.at("a").x == drawn.at("d").x);
  CHECK(drawn["bends"] == 0);
}

TEST_CASE("a few components start on one row") {
  const Checked drawn = directed("a -> {b, c}; d -> {e, f}; g -> {h, i}; j -> k");
  for (const char* root : {"d", "g", "j"}) CHECK(drawn.at(root).y == drawn.at("a").y);
}

TEST_CASE("without an entry, the first arrow is where a cycle starts") {
  CHECK(directed("c [shape=double]; a -> b -> c -> a").at("a").y == 2);
}

TEST_CASE("a line of edges without arrows takes the heading that the arrows leave it") {
  CHECK_NOTHROW(directed("a -- b; b -> a; a -- c; line: b, a, c"));
  CHECK_NOTHROW(directed("c -> x -> a; a -- b -- c; line: a, b, c"));
}

TEST_CASE("the entry decides which arrow of a cycle runs back") {
  for (const std::string entry : {"root: b", "b [initial]", "s -> b"}) {
    const Checked drawn = directed("a -> b -> c -> a;" + entry);
    CHECK(drawn.at("b").y > drawn.at("c").y);
    CHECK(drawn.at("c").y > drawn.at("a").y);
  }
}

TEST_CASE("states that are equally far from the entry share a row, though arrows lead both ways") {
  const Checked drawn = directed("root: a; a -> b -> a; b -> d -> b; d -> c -> d; c -> a -> c");
  CHECK(drawn.at("d").y < std::min(drawn.at("b").y, drawn.at("c").y));
}

TEST_CASE("a diamond and a transitive triangle take the fewest segments that a direction allows") {
  CHECK(directed("a -> {b, c}; {b, c} -> d")["segments"] == 4);
  CHECK(directed("a -> b -> c; a -> c")["segments"] == 4);
  CHECK(directed("c -> d; a -> b; b -> c").proves("segments"));
  CHECK(Checked("{a, b, c} -> {x, y, z}", "layout=directed, forks=apart")["crossings"] >= 1);
}

TEST_CASE("an edge that need not advance lies across the flow where it can") {
  const Checked drawn = directed("a -> b; c -> d; a -> c [advance=false]; b -> d [advance=false]");
  CHECK(drawn["bends"] == 0);
  CHECK(drawn.at("a").y == drawn.at("c").y);
  CHECK(drawn.at("a").x < drawn.at("c").x);
  CHECK(directed("a -> {b, c, d}; b -> c -> d [advance=false]")["height"] == 1);
}

TEST_CASE("advance=written ignores the arrowheads") {
  const Checked drawn = directed("a <- b [advance=written]; b -- c [advance=written]; c <-> d [advance=written]");
  CHECK(drawn.at("a").y == 3);
  CHECK(drawn.at("d").y == 0);
  CHECK(directed("every edge [advance=written]; b; a -- b -- c; a -- c").at("a").y == 2);
}

TEST_CASE("a line along any path of arrows is straight") {
  Random random(44);
  for (int round = 0; round < 60; ++round) {
    const testing::Pairs edges = testing::random_dag(6 + round % 12, 5, random);
    std::string line = "line: 0";
    int end = 0;
    for (const auto& [source, target] : edges) {
      if (source == end) line += fmt::format(", {}", end = target);
    }
    testing::Pairs written = edges;
    random.shuffle(written);
    CHECK_NOTHROW(directed(testing::arrows_of(written) + line, "effort=0"));
  }
}

TEST_CASE("orders that one directed drawing has are found again") {
  Random random(45);
  for (int round = 0; round < 60; ++round) {
    const int count = 6 + round % 30;
    testing::Pairs edges =
        round % 2 == 0 ? testing::random_dag(count, 5, random) : testing::random_control_flow(count, random);
    random.shuffle(edges);
    const std::string text = testing::arrows_of(edges);
    const Checked first = directed(text, round % 4 < 2 ? "effort=0, mirror" : "effort=0");
    const Graph graph = graph_of(first.figure);
    std::string wishes;
    for (const Wish& wish : drawing_wishes(graph, first.laid_out.drawing)) {
      std::vector<std::string> names;
      for (const DartId dart : wish.darts) names.push_back(first.figure.vertices[graph.target(dart)].name);
      const bool has_twins = std::set(names.begin(), names.end()).size() < names.size();
      if (wish.kind == Wish::Kind::around && !has_twins && (round % 3 == 0 || random.one_in(2)))
        wishes += fmt::format("around {}: {}\n", first.figure.vertices[graph.origin(wish.darts[0])].name,
                              joined(names, ", "));
    }
    CAPTURE(text, wishes);
    CHECK_NOTHROW(directed(text + wishes, "effort=0"));
  }
}

TEST_CASE("a hub keeps any order that has its arrows in on one side") {
  Random random(48);
  std::vector<std::string> sources;
  std::vector<std::string> sinks;
  for (int leaf = 0; leaf < 15; ++leaf) {
    sources.push_back(fmt::format("s{}", leaf));
    sinks.push_back(fmt::format("t{}", leaf));
  }
  const std::string text = fmt::format("{{{}}} -> hub -> {{{}}}\n", joined(sources, ", "), joined(sinks, ", "));
  random.shuffle(sources);
  random.shuffle(sinks);
  CHECK(directed(text + "around hub: " + joined(sources, ", ") + ", " + joined(sinks, ", "))["crossings"] == 0);
}

TEST_CASE("wishes against the direction are an error that names them, and no others") {
  const std::string bent =
      testing::messages_for("graph [layout=directed] {\na -> b <- c; c -> d -> e\nline: c, d, e\nline: a, b, c\n}");
  CHECK_THAT(bent, Catch::Contains("error") && Catch::Contains("line: a, b, c") && !Catch::Contains("line: c, d, e"));
  const std::string mixed =
      testing::messages_for("graph [layout=directed] { {a, b} -> m -> {x, y}\naround m: a, x, b, y }");
  CHECK_THAT(mixed, Catch::Contains("error") && Catch::Contains("around m") && Catch::Contains("advance=false"));
}

TEST_CASE("a figure that is directed only by default gives way with one warning") {
  const std::string text = "tree { r(a, b, c, d, e); line: a, r, b }";
  CHECK(Checked(text).laid_out.layout == Layout::segments);
  CHECK(Checked(text).laid_out.warnings.size() == 1);
}

TEST_CASE("the written order of an spq block holds in a directed drawing") {
  const Checked drawn = directed("spq { P(s -- c -- t, s -- a -- t, s -- d -- t, s -- b -- t) }");
  CHECK(std::ranges::is_sorted(std::array{drawn.at("c").x, drawn.at("a").x, drawn.at("d").x, drawn.at("b").x}));
  CHECK(backward_arrows(drawn) == 0);
}

TEST_CASE("a directed drawing is the same every time") {
  Random random(46);
  const Request request{.inputs = {{.content = testing::arrows_of(testing::random_dag(40, 12, random))}},
                        .overrides = "layout=directed, effort=2"};
  const Result first = draw(request);
  REQUIRE(first.ok);
  CHECK(draw(request).output == first.output);
}

TEST_CASE("in the other layouts a chain of arrows reads from the left or from the top") {
  Random random(47);
  for (int round = 0; round < 36; ++round) {
    testing::Pairs edges = testing::path(2 + round % 7);
    if (round % 2 == 1) edges.emplace_back(0, size_of(edges));
    random.shuffle(edges);
    const std::string_view layout = std::array{"segments", "bends", "cover"}[round % 3];
    const Checked drawn(testing::arrows_of(edges), fmt::format("layout={}", layout));
    const Point way = drawn.at(std::to_string(1 + round % 7)) - drawn.at("0");
    CAPTURE(edges, layout);
    CHECK((way.x >= 0 && way.y <= 0));
  }
}

}  // namespace
}  // namespace fewlines
