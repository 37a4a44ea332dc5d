#include "engine/shape/angles.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

TEST_CASE("the flow is exact for each embedding and outer face, and the search for all together") {
  Random random(1);
  int compared = 0;
  for (int round = 0; round < 120; ++round) {
    const std::string text = text_of(random_connected(2 + random.below(6), random.below(5), 4, round % 3 == 0, random));
    CAPTURE(text);
    const Graph graph = graph_of(read_few(text).at(0));
    const Constraints none(graph);
    const int forced = forced_segments(graph);
    Optima overall;
    for (PlaneGraph& plane : all_embeddings(graph)) {
      const Faces faces = faces_of(plane);
      for (const FaceId outer : faces.first.ids()) {
        plane.outer = faces.first[outer];
        const Optima best = optima_of(plane, faces, outer);
        overall.include(best);
        const Tally few = best_angles({graph, none, {}}, plane, faces).value().turns;
        const Tally straight = best_angles({graph, none, {.bends_first = true}}, plane, faces).value().turns;
        REQUIRE(std::pair(forced + few.segments, few.bends) == best.segments_then_bends);
        REQUIRE(std::pair(straight.bends, forced + straight.segments) == best.bends_then_segments);
        ++compared;
      }
    }
    const Checked few(text, "effort=2");
    if (few["crossings"] > 0) continue;
    const Checked straight(text, "layout=bends, effort=2");
    REQUIRE(std::pair(few["segments"], few["bends"]) == overall.segments_then_bends);
    REQUIRE(std::pair(straight["bends"], straight["segments"]) == overall.bends_then_segments);
    REQUIRE(few.proves("segments"));
    REQUIRE(straight.proves("bends"));
  }
  CHECK(compared > 1000);
}

TEST_CASE("the Platonic graphs take their known segments and bends") {
  const auto [edges, segments, bends] = GENERATE(table<Pairs, int, int>({{complete(4), 6, 4},
                                                                         {generalized_petersen(4, 1), 8, 4},
                                                                         {octahedron(), 12, 12},
                                                                         {generalized_petersen(10, 2), 14, 4}}));
  const Checked few(text_of(edges));
  CHECK(few["segments"] == segments);
  CHECK(few["crossings"] == 0);
  CHECK(few.proves("segments"));
  CHECK(Checked(text_of(edges), "layout=bends")["bends"] == bends);
}

TEST_CASE("a cycle turns where it carries a tree") {
  CHECK(Checked(text_of(cycle(8)) + "1 -- a; 3 -- b; 5 -- c; 7 -- d")["segments"] == 4);
}

TEST_CASE("corner-cost trades corners for bends") {
  CHECK(Checked(text_of(cycle(4)), "corner-cost=0.5")["bends"] == 0);
  CHECK(Checked(text_of(cycle(4)), "corner-cost=2")["bends"] == 4);
}

TEST_CASE("edges line up through a box that is as small as they allow") {
  const Checked star("0 -- {1, 2, 3, 4, 5, 6}");
  const Box box = star.laid_out.drawing.vertices[VertexId(0)];
  CHECK(star["segments"] == 3);
  CHECK(box.width() + box.height() == 1);
}

}  // namespace
}  // namespace fewlines::testing
