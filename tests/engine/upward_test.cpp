#include <algorithm>

#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace fewlines::testing {
namespace {

using Catch::Contains;

/// Whether each edge, as written, only ever runs down or sideways.
bool runs_down(const Checked& drawn) {
  return std::ranges::all_of(drawn.laid_out.drawing.edges, [](const std::vector<Point>& route) {
    return std::ranges::is_sorted(route, std::greater(), &Point::y);
  });
}

/// A series that begins and ends with an edge, so that no degree is above 3. Adds its P* nodes to `starred`.
std::string random_series(int depth, Random& random, int& starred) {
  std::string text = "S(Q";
  for (int parts = depth > 0 ? 1 + random.below(2) : 0; parts > 0; --parts) {
    const bool both = random.one_in(2);
    starred += both ? 1 : 0;
    const std::string first = both ? random_series(random.below(depth), random, starred) : "Q";
    text += ", P(" + first + ", " + random_series(depth - 1, random, starred) + "), Q";
  }
  return text + ", Q)";
}

TEST_CASE("a series-parallel graph takes one vertical line more than it has P* nodes") {
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    int starred = 0;
    const std::string text = "spq {" + random_series(random.below(4), random, starred) + "}";
    CAPTURE(text);
    const Checked drawn(text);
    REQUIRE(drawn.laid_out.layout == Layout::upward);
    REQUIRE(runs_down(drawn));
    REQUIRE(drawn["vertical_lines"] == starred + 1);
    REQUIRE(drawn.proves("vertical_lines"));
  }
}

TEST_CASE("three paths between the terminals take three vertical lines, but two lines in all") {
  const std::string paths = "spq { P(S(Q, Q), S(Q, Q), S(Q, Q)) }";
  CHECK(Checked(paths)["vertical_lines"] == 3);
  CHECK(Checked(paths, "layout=cover")["cover"] <= 2);
}

TEST_CASE("a tree takes a line for each leaf, and keeps its order") {
  const Checked drawn("tree { r(a(d, e), b, c(f, g, h)) }");
  CHECK(runs_down(drawn));
  CHECK(drawn["vertical_lines"] == 6);
  const std::vector<int> columns{drawn.at("a").x, drawn.at("b").x, drawn.at("c").x};
  CHECK(std::ranges::is_sorted(columns));
  CHECK(drawn.at("d").x < drawn.at("e").x);
}

TEST_CASE("the source can be on any side") {
  const auto [side, way] = GENERATE(table<std::string, Heading>(
      {{"top", Heading::south}, {"bottom", Heading::north}, {"left", Heading::east}, {"right", Heading::west}}));
  const Checked drawn("tree { r(a(b)) }", "source=" + side);
  CHECK(drawn.at("b") == drawn.at("r") + step(way) * 2);
}

TEST_CASE("a graph block is recognised, with or without terminals") {
  const std::string text = text_of(nested_diamonds(GENERATE(3, 150)));
  Checked drawn(text + GENERATE("", "terminals: 0, 1"), "layout=upward");
  CHECK(drawn["vertical_lines"] <= 2);
}

TEST_CASE("no depth of nesting is too much for a graph block") {
  for (const Pairs& edges : {nested_diamonds(30'000), path(60'000)}) {
    CHECK(messages_for("graph [layout=upward] {\n" + text_of(edges) + "}").empty());
  }
}

TEST_CASE("a graph that cannot be drawn upward is told why") {
  const auto upward = [](const std::string& body) { return messages_for("graph [layout=upward] {\n" + body + "}"); };
  CHECK_THAT(upward(text_of(complete(4))), Contains("not series-parallel") && Contains("tangled"));
  CHECK_THAT(upward("a -- {b, c, d, e}; root: a"), Contains("'a' has 4 children"));
  CHECK_THAT(upward("s -- {a, b, c, d} -- t"), Contains("has degree 4"));
  CHECK_THAT(upward("s -- a -- b -- t; a -- c -- b; terminals: s, c"), Contains("dead end"));
}

TEST_CASE("upward drawings meet the lines that they can, and refuse the others") {
  const std::string diamond = "spq { S(s -- a, P(a -- b -- c, a -- d -- c), c -- t); ";
  const Checked stepped(diamond + "line: s, a, b; line: d, c, t }");
  CHECK(runs_down(stepped));
  CHECK(stepped["vertical_lines"] == 2);
  CHECK_THAT(messages_for(diamond + "line: b, a, d }"), Contains("by layout=upward"));
  const Checked ordered("tree { r(a, b, c); line: r, a }");
  CHECK((ordered.at("a").x < ordered.at("b").x && ordered.at("b").x < ordered.at("c").x));
}

TEST_CASE("arrows choose the source, and a warning tells if they cannot") {
  CHECK(runs_down(Checked("c -> d; b -> c; b -> x -> c; a -> b", "layout=upward")));
  CHECK(messages_for("graph [layout=upward] { b <- a -> c }").empty());
  CHECK_THAT(messages_for("graph [layout=upward] { 1 -> {2, 3} -> 6 -> 12; 2 -> 4 -> 12 }"),
             Contains("warning: this arrow"));
}

TEST_CASE("spq and tree blocks of any degree are drawn, in every layout") {
  const std::string text = GENERATE("spq { P(Q, Q, S(Q, Q), S(Q, Q), Q) }", "tree { r(a, b, c, d, e(f)) }");
  CHECK(Checked(text).laid_out.layout == (text.starts_with("tree") ? Layout::directed : Layout::segments));
  CHECK(Checked(text, GENERATE("layout=segments", "layout=bends", "layout=cover"))["crossings"] == 0);
}

}  // namespace
}  // namespace fewlines::testing
