// Compact boxes, their loops, and folds.
#include <fmt/core.h>

#include <map>

#include "api/fewlines.hpp"
#include "support/catch.hpp"
#include "support/nested_graphs.hpp"
#include "support/validator.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

std::string star(int leaves, std::string_view prefix) {
  std::string text;
  for (int leaf = 0; leaf < leaves; ++leaf) text += fmt::format("hub -- {}{}\n", prefix, leaf);
  return text;
}

TEST_CASE("all but four edges of a compact hub bend once, and facing edges line up") {
  for (const int leaves : {5, 6, 7, 8, 12, 41}) {
    CAPTURE(leaves);
    const Checked compact(star(leaves, "leaf"));
    CHECK(compact["bends"] == leaves - 4);
    CHECK(compact["segments"] == (leaves + 1) / 2 + leaves - 4);
    CHECK(!compact.proves("segments"));
    const Checked stretched(star(leaves, "leaf"), "boxes=stretch");
    CHECK(stretched["segments"] == (leaves + 1) / 2);
    CHECK(stretched.proves("segments"));
    CHECK(!stretched.laid_out.cells);
  }
}

TEST_CASE("a small leaf stands beside another edge, unless the hub has arrows") {
  CHECK(Checked(star(8, "v"))["bends"] == 0);
  CHECK(Checked(star(7, "v") + "hub -> x")["bends"] == 4);
  // With its loops, no leaf here is small.
  std::string looped = star(5, "v");
  for (int leaf = 0; leaf < 5; ++leaf) looped += fmt::format("v{0} -- v{0} -- v{0}\n", leaf);
  CHECK(Checked(looped)["bends"] == 1 + 10 * 2);
}

TEST_CASE("each side of a compact box has at most one straight edge that ends in no leaf") {
  const std::string layout = GENERATE("segments", "bends", "cover");
  Random random(11);
  for (int round = 0; round < 80; ++round) {
    const int vertices = 6 + random.below(16);
    const Checked drawn(
        text_of(random_connected(vertices, 2 * random.below(vertices), 5 + round % 6, round % 2 == 0, random)),
        "effort=1, layout=" + layout);
    const Graph graph = graph_of(drawn.figure);
    const Drawing& drawing = drawn.laid_out.drawing;
    std::map<std::pair<VertexId, Heading>, int> spines;
    for (const DartId dart : graph.darts()) {
      if (drawing.edges[edge_of(dart)].size() > 2 || graph.degree(graph.target(dart)) == 1) continue;
      REQUIRE(++spines[{graph.origin(dart), heading_of(drawing, dart)}] == 1);
    }
    for (const Box box : drawn.laid_out.grid().vertices) REQUIRE(box.is_point());
  }
}

TEST_CASE("the loops of a box bend no other edge") {
  for (const int loops : {1, 2, 3, 9}) {
    for (const int leaves : {3, 4}) {
      std::string text = star(leaves, "leaf");
      for (int loop = 0; loop < loops; ++loop) text += "hub -- hub\n";
      CAPTURE(text);
      // On the one empty side a loop bends twice, and round a corner three times.
      CHECK(Checked(text)["bends"] == (leaves + loops == 4 ? 2 : 3 * loops));
    }
  }
}

TEST_CASE("lines pass a compact box, and three that cannot get bars and a warning") {
  const std::string two = star(6, "leaf") + "line: leaf0, hub, leaf1; line: leaf2, hub, leaf3\n";
  CHECK(Checked(two).laid_out.cells);
  CHECK(messages_for(two).empty());
  const std::string three = two + "line: leaf4, hub, leaf5";
  CHECK(Checked(three)["bends"] == 0);
  CHECK_THAT(messages_for(three), Catch::Contains("warning: compact vertices cannot keep all lines straight"));
  CHECK(messages_for("graph [boxes=stretch] {" + three + "}").empty());
}

TEST_CASE("a line of one edge stays straight at a box") {
  for (int leaf = 1; leaf <= 9; ++leaf) {
    const Checked drawn("0 -- {1, 2, 3, 4, 5, 6, 7, 8, 9}; line: 0, " + std::to_string(leaf), "effort=1");
    CHECK(drawn.laid_out.drawing.edges[EdgeId(leaf - 1)].size() == 2);
  }
}

/// As if each grid step took ten points.
Refit refit_in_strips(const LaidOut& whole, const Goal& goal, int strips) {
  const Drawing grid = placed(whole.grid(), goal.mirror, 0);
  Refit refit{whole.draft,
              {10 * (bounds_of(grid).width() / strips + 1), 1'000'000},
              10,
              {},
              {},
              false,
              static_cast<Strips>(strips % 3)};
  for (const Box box : grid.vertices) refit.vertices.add({box.low * 10, box.high * 10 + Point{5, 5}});
  refit.surroundings = refit.vertices;
  return refit;
}

TEST_CASE("a folded path turns at its vertices") {
  const Figure figure = read_few(text_of(path(12))).at(0);
  const LaidOut laid_out =
      lay_out(problem_of(figure), {.refit = refit_in_strips(lay_out(problem_of(figure), {}), {}, 3)});
  CHECK(fault_of(figure, laid_out).empty());
  CHECK(laid_out.measure("bends").value == 0);
  CHECK(laid_out.measure("segments").value == 5);
  CHECK(bounds_of(laid_out.drawing).high == Point{3, 2});
}

TEST_CASE("folding keeps a drawing valid, with its crossings and its wishes") {
  Random random(12);
  int narrower = 0;
  for (int round = 0; round < 200; ++round) {
    const int vertices = 8 + random.below(25);
    const Pairs edges = random_connected(vertices, random.below(8), 3 + round % 5, round % 3 == 0, random);
    const std::string text = text_of(edges) + "x -- y -- z; line: x, y, z";
    const Figure figure = read_few(text).at(0);
    Goal goal{.effort = 0, .mirror = round % 4 == 0, .boxes = round % 7 == 0 ? BoxStyle::stretch : BoxStyle::compact};
    const LaidOut whole = lay_out(problem_of(figure), goal);
    goal.refit = refit_in_strips(whole, goal, 2 + round % 3);
    const LaidOut in_strips = lay_out(problem_of(figure), goal);
    CAPTURE(text, round);
    REQUIRE(fault_of(figure, in_strips).empty());
    REQUIRE(in_strips.measure("crossings").value == whole.measure("crossings").value);
    narrower += in_strips.measure("width").value < whole.measure("width").value ? 1 : 0;
  }
  CHECK(narrower > 100);
}

TEST_CASE("the spokes of a large hub pair up at little effort") {
  constexpr int vertices = 800;
  Random random(1);
  const Checked hub(text_of(shuffled(GENERATE(fan, wheel)(vertices), random)), "effort=1");
  // Each spoke bends once, and is half of a line through the hub.
  CHECK(hub["segments"] <= vertices + vertices / 2 + 8);
}

TEST_CASE("a fan with a large hub is drawn without a crossing") {
  Random random(1);
  const Result result =
      draw({.inputs = {{text_of(shuffled(fan(2500), random))}}, .format = Format::json, .overrides = "effort=0"});
  CHECK_THAT(result.output, Catch::Contains("\"crossings\": 0,"));
}

}  // namespace

}  // namespace fewlines::testing
