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

TEST_CASE("any number of lines pass through one box") {
  std::string text;
  for (int i = 0; i < 30; ++i) text += fmt::format("a{0} -- hub -- b{0}; line: a{0}, hub, b{0}\n", i);
  CHECK(Checked(text, "effort=1")["segments"] == 30);
  CHECK(Checked(text + "a1 -- a2 -- a3; b7 -- b8", "effort=1")["crossings"] == 0);
  CHECK(Checked("c -- {a, b, d, e, f, g, h, i}; line: a, c, b", "boxes=stretch")["segments"] == 4);
}

TEST_CASE("a long line is drawn in a dense graph") {
  CHECK(Checked(text_of(complete(8)) + "line: 0, 1, 2, 3, 4, 5, 6, 7", "effort=1")["cover"] == 1);
}

TEST_CASE("the outer face is kept among crossings") {
  CHECK(Checked(text_of(complete(5)) + "outer: 0, 1, 2, 3, 4, 0")["crossings"] == 5);
  CHECK(Checked("{a, b, c} -- {x, y, z}; outer: a, x, b, y, c, z, a")["crossings"] == 3);
}

TEST_CASE("a sketch holds with parallel edges and loops, and orders the components") {
  const Checked drawn("a -- b -- a -- c -- b; c -- d; a -- a; a [at=(0,0)]; b [at=(2,0)]; c [at=(1,2)]; d [at=(1,1)]");
  Box cycle{drawn.at("c"), drawn.at("c")};
  for (const int edge : {0, 1, 2, 3}) {
    for (const Point point : drawn.laid_out.drawing.edges[EdgeId(edge)]) cycle = including(cycle, point);
  }
  const Point leaf = drawn.at("d");
  CHECK((cycle.low.x < leaf.x && leaf.x < cycle.high.x && cycle.low.y < leaf.y && leaf.y < cycle.high.y));
  const Checked apart("a [at=(2,0)]; b [at=(1,0)]");
  CHECK(apart.at("b").x < apart.at("a").x);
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
