// The validator checks that each wish is met.
#include <fmt/core.h>

#include <algorithm>

#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace fewlines::testing {
namespace {

using Catch::Contains;

TEST_CASE("three paths are drawn in every order and with every outer face") {
  std::vector<std::pair<std::string, std::string>> paths{{"a", "a"}, {"b", "c"}, {"d", "f"}};
  do {
    for (const auto& outer : paths) {
      const std::string text =
          fmt::format("s -- a -- t; s -- b -- c -- t; s -- d -- e -- f -- t\naround s: {}, {}, {}\nouter: s, {}",
                      paths[0].first, paths[1].first, paths[2].first, outer.first);
      CHECK(Checked(text)["crossings"] == 0);
    }
  } while (std::ranges::next_permutation(paths).found);
}

TEST_CASE("faces and sketches give an embedding") {
  CHECK(Checked("face: a, b, c; face: a, c, d; face: a, d, b")["segments"] == 6);
  const Checked sketched("a -- b -- c -- d -- a; a [at=(0,0)]; b [at=(0.1,3)]; c [at=(2,2.5)]; d [at=(2,0)]");
  CHECK(sketched.at("a") == Point{0, 0});
  CHECK(sketched.at("b") == Point{0, 1});
  CHECK(sketched.at("d") == Point{1, 0});
}

TEST_CASE("the lines of one drawing can be wished for in any layout") {
  Random random(1);
  for (int round = 0; round < 80; ++round) {
    const int vertices = 4 + random.below(10);
    std::string text = text_of(random_connected(vertices, random.below(6), 4 + round % 3, false, random));
    const Checked first(text, "effort=0");
    if (first["crossings"] > 0) continue;
    for (const CoverLine& line : first.laid_out.cover) {
      if (line.vertices.size() < 2 || random.one_in(3)) continue;
      text += "\nline: ";
      for (const VertexId vertex : line.vertices)
        text += (vertex == line.vertices[0] ? "" : ", ") + first.figure.vertices[vertex].name;
    }
    CAPTURE(text);
    for (const std::string layout : {"segments", "bends", "cover"})
      REQUIRE(Checked(text, "effort=1, layout=" + layout)["crossings"] == 0);
  }
}

TEST_CASE("lines pass through crossings and boxes") {
  CHECK(Checked(text_of(complete(5)) + "line: 0, 1, 2")["crossings"] >= 1);
  CHECK(Checked("h -- {a, b, c, d, e, f}; a -- b; line: a, h, c; line: b, h, d")["crossings"] == 0);
}

TEST_CASE("a conflict names a smallest set of wishes, and no other") {
  const std::string messages = messages_for("a -- {b, c, d}; b -- e -- f\nline: b, a, c\nline: b, e, f\nline: b, a, d");
  CHECK_THAT(messages, Contains("g.few:4:1: error") && Contains("g.few:2:1") && !Contains("g.few:3:"));
  CHECK_THAT(messages_for("a -- b -- c -- a\nline: a, b, c, a"), Contains("g.few:2:1: error: this line"));
}

TEST_CASE("a rotation system that is not planar is reported at its statements") {
  const std::string messages = messages_for("s -- {a, b, c} -- t; t -- u\naround s: a, b, c\naround t: a, b, c, u");
  CHECK_THAT(messages, Contains("g.few:3:1: error") && Contains("without a crossing") && Contains("g.few:2:1"));
}

}  // namespace
}  // namespace fewlines::testing
