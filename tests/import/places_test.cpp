// Groups, ranks, ports and positions in the files of other programs.
#include "base/limits.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"
#include "support/report.hpp"

namespace fewlines::testing {
namespace {

using Catch::Contains;

TEST_CASE("clusters become groups, with their looks") {
  const std::string text = R"(digraph {
    subgraph cluster_a { label="A & B"; style=filled; fillcolor=red; x; subgraph inner { subgraph cluster_b { label=""; y } } }
    subgraph cluster_empty { }
    subgraph cluster_c { x; z }
    x -> y -> z
  })";
  const PageReport report(text);
  CHECK(report.figure["groups"].size() == 3);
  CHECK(report.labels() == "x|y|z|A & B");
  CHECK_THAT(report.messages, Contains("two clusters"));
  CHECK_THAT(as_few(text, false),
             Contains("group cluster_a [label=\"A & B\", fill=\"#FF0000\"] {\n    x\n    group cluster_b"));
}

TEST_CASE("a rank lies across the flow, wherever that starts") {
  const std::string text = "digraph { rankdir=LR; a -> b -> c; d -> c; { rank=same; d; a } }";
  CHECK(PageReport(text).centre("a")[0] == Approx(PageReport(text).centre("d")[0]).margin(0.01));
  CHECK(PageReport(text, "source=top").at("a").y == PageReport(text, "source=top").at("d").y);
  CHECK_THAT(as_few(text, false), Contains("column: a, d [ordered=false]"));
}

TEST_CASE("compass ports become sides, and the names of fields do not") {
  CHECK_THAT(as_few("digraph { a:e -> b:f:w [headlabel=H] }", false),
             Contains("[head-label=\"H\", from=right, to=left]"));
  CHECK_THAT(as_few("digraph { a:e -> b [dir=back] }", false), Contains("a <- b [advance=written, to=right]"));
  CHECK_THAT(as_few("digraph { a [shape=record, label=\"<e> x\"]; a:e -> b }", false), !Contains("from="));
}

TEST_CASE("what cannot be met is left out with one warning, also from the text that is written") {
  const std::string text = "digraph { a:n -> b -> c -> d; { rank=same; a; c }\n { rank=same; d; e } }";
  const PageReport report(text);
  CHECK(report.figure["layout"] == "directed");
  CHECK(report.at("d").y == report.at("e").y);
  CHECK_THAT(report.messages, Contains("this row cannot be met here, and is left out with 1 more"));
  CHECK(PageReport(as_few(text, false)).figure == report.figure);
  const std::string large =
      "digraph { subgraph cluster0 { 0 }\n" + arrows_of(path(limits::arranged_vertices + 1)) + "}";
  CHECK_THAT(PageReport(large).messages, Contains("warning: this group cannot be met") && Contains("5000 vertices"));
}

TEST_CASE("clusters yield where they would force a crossing that is forbidden") {
  const PageReport report(
      "graph { subgraph cluster_x {a;d} subgraph cluster_y {b;e} subgraph cluster_z {c;f} a--b--c--d--e--f--a }",
      "crossings=forbid");
  CHECK(report.count("crossings") == 0);
  CHECK_THAT(report.messages, Contains("warning: this group cannot be met"));
}

TEST_CASE("nested graphs of GraphML become nested groups") {
  const PageReport report(R"(<graphml><key id="l" attr.name="label"/><graph><node id="x"/>
    <node id="g"><data key="l">Outer</data><graph><node id="h"><graph><node id="y"/></graph></node></graph></node>
    <edge source="x" target="y"/></graph></graphml>)");
  CHECK(report.figure["groups"].size() == 2);
  CHECK(report.labels() == "x|y|Outer");
}

TEST_CASE("positions that nearly line up do") {
  const PageReport report(R"(digraph { a [pos="0,100"]; b [pos="1,0"]; c [pos="100,101"]; a -> b; a -> c })",
                          "layout=fixed");
  CHECK(report.figure["stats"]["bends"] == 0);
  CHECK(report.at("c") == Point{1, 1});
}

TEST_CASE("positions are read only for a fixed layout, with y as each program has it") {
  const std::string text = GENERATE(
      R"(graph { a [pos="27,90!"]; b [pos="99,18"]; a -- b /* DOT */ })",
      R"(<graphml><key id="k" attr.name="x"/><key id="l" attr.name="y"/><graph><edge source="a" target="b"/>
         <node id="a"><data key="k">0.0</data><data key="l">1</data></node>
         <node id="b"><data key="k">1</data><data key="l">0</data></node></graph></graphml>)",
      R"(<graphml><graph><edge source="a" target="b"/>
         <node id="a"><data><y:Geometry x="0" y="0" width="30" height="30"/></data></node>
         <node id="b"><data><y:Geometry x="50" y="60" width="50" height="30"/></data></node></graph></graphml>)",
      R"(graph [ node [ id 1 label "a" graphics [ x 10.0 y 10.0 ] ] node [ id 2 label "b" graphics [ x 60 y 60 ] ]
         edge [ source 1 target 2 ] ])");
  const PageReport report(text, "layout=fixed");
  CHECK(report.at("a") == Point{0, 1});
  CHECK(report.at("b") == Point{1, 0});
  CHECK(PageReport(text).figure["stats"]["bends"] == 0);
  CHECK(PageReport(as_few(text, false, "layout=fixed")).figure == report.figure);
}

}  // namespace
}  // namespace fewlines::testing
