#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace fewlines::testing {
namespace {

TEST_CASE("the cover of a drawing is its smallest") {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    const std::string text =
        text_of(random_connected(2 + random.below(11), random.below(9), 4, round % 4 == 0, random));
    CAPTURE(text);
    const Checked drawn(text, "effort=0");
    REQUIRE(drawn["cover"] == fewest_covering_segments(graph_of(drawn.figure), drawn.laid_out));
  }
}

TEST_CASE("an isolated vertex is a line of length 0") {
  const Checked drawn("a; b -- c");
  REQUIRE(drawn["cover"] == 2);
  CHECK(drawn.laid_out.cover[0].from == drawn.laid_out.cover[0].to);
}

}  // namespace
}  // namespace fewlines::testing
