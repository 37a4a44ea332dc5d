#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace fewlines::testing {
namespace {

TEST_CASE("up to degree 3, the fewest lines are the fewest paths") {
  Random random(1);
  for (int round = 0; round < 120; ++round) {
    const std::string text =
        text_of(random_connected(2 + random.below(12), random.below(5), 3, round % 4 == 0, random));
    CAPTURE(text);
    const Checked drawn(text, "layout=cover, effort=2");
    if (drawn["crossings"] > 0) continue;
    REQUIRE(drawn["cover"] == fewest_paths(graph_of(drawn.figure)));
    REQUIRE(drawn.proves("cover"));
  }
}

TEST_CASE("at degree 4, no other layout has a smaller cover, and the smallest is mostly proven") {
  Random random(2);
  int proven = 0;
  for (int round = 0; round < 20; ++round) {
    const std::string text = text_of(random_mesh(9 + random.below(10), random));
    CAPTURE(text);
    const Checked drawn(text, "layout=cover");
    proven += drawn.proves("cover") ? 1 : 0;
    for (const char* other : {"layout=segments, effort=1", "layout=bends, effort=1"})
      REQUIRE(Checked(text, other)["cover"] >= drawn["cover"]);
  }
  CHECK(proven >= 17);
}

TEST_CASE("the dodecahedron and the Tutte graph lie on one line") {
  const Checked drawn(text_of(GENERATE(generalized_petersen(10, 2), tutte_graph())), "layout=cover");
  CHECK(drawn["cover"] == 1);
  CHECK(drawn["crossings"] == 0);
  CHECK(drawn.proves("cover"));
  CHECK(2 * drawn.figure.edges.size() == 3 * drawn.figure.vertices.size());
}

TEST_CASE("many covering lines pass through a stretched hub") {
  Pairs star;
  for (int leaf = 1; leaf <= 200; ++leaf) star.emplace_back(0, leaf);
  const Checked drawn(text_of(star), "layout=cover, effort=1, boxes=stretch");
  CHECK(drawn["cover"] == 100);
  CHECK(drawn.proves("cover"));
}

TEST_CASE("the H-shaped tree is drawn as an H") {
  CHECK(Checked("a -- {b, c, d}; d -- {e, f}", GENERATE("layout=cover", "layout=segments"))["cover"] == 2);
}

TEST_CASE("large trees and series-parallel graphs have a proven cover at the lowest effort") {
  Random random(3);
  for (const Pairs& edges : {random_connected(1500, 0, 4, false, random), nested_diamonds(700)}) {
    CHECK(Checked(text_of(edges), "layout=cover, effort=0").proves("cover"));
  }
}

}  // namespace
}  // namespace fewlines::testing
