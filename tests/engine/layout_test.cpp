#include <algorithm>
#include <cstdlib>

#include "api/fewlines.hpp"
#include "api/rewrite.hpp"
#include "import/import.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"
#include "support/tex.hpp"
#include "support/validator.hpp"

namespace fewlines::testing {
namespace {

TEST_CASE("random graphs of every kind are drawn validly in every layout") {
  const std::string layout = GENERATE("segments", "bends", "cover");
  Random random(1);
  for (int round = 0; round < 150; ++round) {
    const int vertices = 2 + random.below(24);
    const Pairs edges = random_connected(vertices, random.below(vertices), 3 + round % 7, round % 3 == 0, random);
    const std::string options = "layout=" + layout + (round % 5 == 0 ? ", effort=0, align" : ", effort=1");
    REQUIRE_NOTHROW(Checked(text_of(edges) + (round % 4 == 0 ? "x -- y -- z -- x; lone" : ""), options));
  }
}

TEST_CASE("a planar graph gets no crossing, and large ones are drawn validly too") {
  Random random(2);
  const std::string options = GENERATE("layout=segments, effort=1", "layout=cover, effort=0");
  for (const Pairs& edges : {random_mesh(60, random), random_mesh(4000, random), nested_triangles(60), grid(70, 70)}) {
    CHECK(Checked(text_of(edges), options)["crossings"] == 0);
  }
}

TEST_CASE("parallel edges and loops are each visible") {
  for (const int count : {2, 4, 5, 12}) {
    CHECK(Checked(text_of(Pairs(count, {0, 1})))["crossings"] == 0);
    CHECK(Checked(text_of(Pairs(count / 2, {0, 0})))["crossings"] == 0);
  }
  CHECK(Checked("a -- a")["segments"] == 4);
}

TEST_CASE("a frozen embedding is drawn again with no more segments") {
  Random random(3);
  for (int round = 0; round < 60; ++round) {
    const Checked first(text_of(random_connected(3 + random.below(12), random.below(6), 4, true, random)), "effort=1");
    if (first["crossings"] > 0) continue;
    const std::string frozen = rewritten(first.figure, &first.laid_out);
    CAPTURE(frozen);
    REQUIRE(Checked(frozen, "effort=1")["segments"] <= first["segments"]);
  }
}

TEST_CASE("labels, styles and comments leave the grid drawing as it was, and so does the number of cores") {
  const std::string text = text_of(generalized_petersen(7, 2));
  const auto report = [](const std::string& content) {
    return draw({.inputs = {{.content = content}}, .format = Format::json}).output;
  };
  const std::string plain = report(text);
  CHECK(report("% why\n" + text + "3 [label=\"a very long label\", style={thick}]") == plain);
  CHECK(run({"taskset", "-c", "0", FEWLINES_PROGRAM, "--format", "json"}, ".", text).out == plain);
}

TEST_CASE("more effort gives fewer segments") {
  Random random(4);
  const std::string text = text_of(random_mesh(150, random));
  CHECK(Checked(text, "effort=3")["segments"] < Checked(text, "effort=0")["segments"]);
}

/// Draws one in `every` of the connected graphs of up to 8 vertices in three layouts, and returns how many.
int draw_small_graphs(int every, int effort) {
  Random random(5);
  int count = 0;
  for (int vertices = 1; vertices <= 8; ++vertices) {
    Source source{"small"};
    Warnings warnings;
    const std::string codes = run({"nauty-geng", "-cq", std::to_string(vertices)}, ".").out;
    for (const Figure& figure : read_figures(codes, "graph6", source, warnings)) {
      if (vertices > 5 && !random.one_in(every)) continue;
      ++count;
      for (const Layout layout : {Layout::segments, Layout::bends, Layout::cover}) {
        CAPTURE(rewritten(figure, nullptr), layout);
        REQUIRE(fault_of(figure, lay_out(problem_of(figure), {.layout = layout, .effort = effort})).empty());
      }
    }
  }
  return count;
}

TEST_CASE("a sample of the connected graphs of up to 8 vertices is drawn validly") {
  CHECK(draw_small_graphs(40, 1) > 250);
}

TEST_CASE("every connected graph of up to 8 vertices is drawn validly", "[.exhaustive]") {
  const char* const effort = std::getenv("FEWLINES_EFFORT");
  CHECK(draw_small_graphs(1, effort != nullptr ? std::stoi(effort) : Options().effort) == 12'113);
}

}  // namespace
}  // namespace fewlines::testing
