// Features together: trees beside groups, rows and further edges, and random mixtures of all.

#include <fmt/core.h>

#include "paper/validated.hpp"
#include "support/catch.hpp"
#include "support/diagrams.hpp"
#include "support/page_validator.hpp"
#include "support/report.hpp"
#include "support/validator.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

TEST_CASE("a tree keeps its empty places, its order and its centred parents beside a group") {
  const std::string group = GENERATE("m", "d; h", "t; p; d; h", "h");
  const PageReport page(fmt::format("tree [layout=directed] {{ m(d(, h), t(p, )); group g {{ {} }} }}", group));
  const auto x = [&](const std::string& vertex) { return page.room(vertex).center().x; };
  CHECK(x("h") > x("d") + 4);
  CHECK(x("p") < x("t") - 4);
  CHECK(x("m") - x("d") == Approx(x("t") - x("m")).margin(0.1));
  CHECK(page.room("h").center().y == Approx(page.room("p").center().y));
}

TEST_CASE("a row that a tree meets already changes nothing") {
  const std::string tree = "tree [layout=directed] { r(a, b, c)";
  CHECK(PageReport(tree + "; row: a, b }").figure == PageReport(tree + "}").figure);
}

TEST_CASE("further edges leave the levels and the forks of a tree as they are") {
  const std::string text =
      GENERATE("tree [layout=directed] { r(a(c, d), b(e, f)); d -- e; f -> r; a -> a }",
               "graph [layout=directed, forks=joined] { r -> {a, b}; a -> {c, d}; b -> {e, f}; d -- e }");
  const PageReport page(text);
  for (const std::string leaf : {"d", "e", "f"}) CHECK(page.room(leaf).center().y == Approx(page.room("c").center().y));
  CHECK((page.at("c").x < page.at("d").x && page.at("d").x < page.at("e").x && page.at("e").x < page.at("f").x));
  CHECK(page.figure["edges"][0]["points"].size() == 4);
}

TEST_CASE("the tail labels of a joined fork stand each at its own branch") {
  const PageReport page("graph [layout=directed, forks=joined] { r -> a [tail-label=xx]; r -> b [tail-label=yy] }");
  CHECK(page.label("xx").high.x < page.room("a").center().x);
  CHECK(page.label("yy").low.x > page.room("b").center().x);
}

TEST_CASE("the label of a face has room beside a frame") {
  const PageReport page("group G { a; c }; face: a, c, x, y [label=\"some words\"]");
  for (const Rect side : borders_of(page.frame(0))) CHECK(gap_between(side, page.label("some words")) > 1);
}

TEST_CASE("vertices keep their usual gap where the grid shows") {
  const PageReport page("graph [guides] { v [fields=<a | <b; c> | d>]; group G { v; x; y; z } }");
  for (const std::string other : {"x", "y", "z"}) CHECK(gap_between(page.room("v"), page.room(other)) > 8);
}

TEST_CASE("any mixture of features is valid on the grid and on paper, and freezes") {
  const bool with_ends = GENERATE(false, true);
  Random random(81);
  int drawn = 0;
  const int rounds = with_ends ? 100 : 200;
  for (int round = 0; round < rounds; ++round) {
    const std::string text = random_diagram(random, {.groups = round % 4 > 0,
                                                     .lineups = round % 5 < 2,
                                                     .steps = false,
                                                     .trees = round % 3 == 0,
                                                     .sizes = true,
                                                     .layers = round % 2 == 1 && round % 3 > 0,
                                                     .ends = with_ends,
                                                     .most_vertices = round % 7 == 0 ? 40 : 12});
    CAPTURE(text);
    const Figure figure = read_few(text).front();
    try {
      Warnings warnings;
      const Picture picture = validated_picture(figure, warnings);
      CHECK_THAT(page_fault_of(figure, picture.scene, size_of(picture.laid_out.drawing.crossings), true),
                 Catch::Equals(""));
      CHECK(bool(PageReport(as_few(text, true)).figure["page"] == PageReport(text).figure["page"]));
      ++drawn;
    } catch (const InputError& error) {
      CHECK_THAT(error.what(), Catch::Contains("cannot be drawn"));
    }
  }
  CHECK(drawn > 3 * rounds / 4);
}

}  // namespace
}  // namespace fewlines::testing
