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

TEST_CASE("at degree 4, the cover is the least over all embeddings and angles") {
  Random random(4);
  int checked = 0;
  while (checked < 25) {
    const std::string text =
        text_of(shuffled(random_connected(6 + random.below(3), random.below(4), 4, false, random), random));
    CAPTURE(text);
    const Checked drawn(text, "layout=cover");
    const Graph graph = graph_of(drawn.figure);
    if (drawn["crossings"] > 0 || graph.largest_degree() < 4 || drawn["cover"] < 2) continue;
    REQUIRE(drawn["cover"] == fewest_lines_of_any_drawing(graph));
    ++checked;
  }
}

TEST_CASE("with the same cover, the order of the input costs few segments") {
  Random random(5);
  const Pairs mesh = random_mesh(30, random);
  std::map<int, std::vector<int>> segments_by_cover;
  for (int round = 0; round < 5; ++round) {
    const Checked drawn(text_of(shuffled(mesh, random)), "layout=cover");
    segments_by_cover[drawn["cover"]].push_back(drawn["segments"]);
  }
  for (const auto& [cover, segments] : segments_by_cover)
    CHECK(10 * std::ranges::max(segments) <= 11 * std::ranges::min(segments));
  CHECK(segments_by_cover.size() < 3);
}

TEST_CASE("the dodecahedron and the Tutte graph lie on one line") {
  const Checked drawn(text_of(GENERATE(generalized_petersen(10, 2), tutte_graph())), "layout=cover");
  CHECK(drawn["cover"] == 1);
  CHECK(drawn["crossings"] == 0);
  CHECK(drawn.proves("cover"));
  CHECK(drawn.laid_out.cover.at(0).vertices.size() == static_cast<std::size_t>(drawn.figure.vertices.size()));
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
