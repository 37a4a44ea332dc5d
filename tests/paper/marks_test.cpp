// Frames, faces, tips and further labels on the page.
#include <fmt/core.h>

#include "support/catch.hpp"
#include "support/diagrams.hpp"
#include "support/drawn.hpp"
#include "support/page_validator.hpp"
#include "support/report.hpp"

namespace fewlines::testing {
namespace {

Rect label_room(const Scene& scene, std::string_view text) {
  const auto label = std::ranges::find(scene.labels, text, [](const Node& node) { return node.text[0].content; });
  REQUIRE(label != scene.labels.end());
  return label->text_room + label->at;
}

Rect vertex_room(const Scene& scene, int vertex) {
  const Node& node = scene.nodes[scene.vertices[VertexId(vertex)]];
  return inked_room(node, scene) + node.at;
}

bool touches_border(Rect frame, Rect thing) {
  return std::ranges::any_of(borders_of(frame), [&](Rect side) { return gap_between(side, thing) < 1; });
}

TEST_CASE("random diagrams overlap nowhere, and their frames touch no vertex and no label") {
  Random random(78);
  for (int round = 0; round < 250; ++round) {
    const std::string text =
        random_diagram(random, {.groups = round % 4 > 0, .lineups = false, .positions = round % 4 == 0});
    CAPTURE(text);
    const Drawn drawn = laid_out(text);
    const Scene scene = drawn.scene();
    REQUIRE(page_fault_of(drawn.figure, scene, size_of(drawn.laid_out.drawing.crossings), true).empty());
    for (const GroupId group : scene.groups.ids()) {
      for (const VertexId vertex : scene.vertices.ids()) {
        const Rect room = vertex_room(scene, vertex.index);
        REQUIRE(!touches_border(scene.groups[group], room));
        REQUIRE(overlap(scene.groups[group], room) ==
                meet(drawn.laid_out.drawing.frames[group], drawn.laid_out.drawing.vertices[vertex]));
      }
      for (const Node& label : scene.labels) REQUIRE(!touches_border(scene.groups[group], label.text_room + label.at));
    }
  }
}

TEST_CASE("a title stands in its frame, above the members") {
  const Scene scene = laid_out("group g [label=\"A title wider than all\"] { a }").scene();
  const Rect title = label_room(scene, "A title wider than all");
  CHECK(overlap(scene.groups[GroupId(0)], title));
  CHECK(title.low.y > vertex_room(scene, 0).high.y);
}

TEST_CASE("rows and fixed lines stay whole on paper, whatever the labels") {
  const std::string labels =
      "a [label={tall\\\\tall\\\\tall}]; x [label=\"a very wide label\"]; a -- x -- y -- b; x -- {p, q, r}\n";
  const PageReport wished(labels + "row: a, b; column: x, lone");
  CHECK(wished.centre("a")[1] == Approx(wished.centre("b")[1]).margin(0.01));
  CHECK(wished.centre("x")[0] == Approx(wished.centre("lone")[0]).margin(0.01));
  const PageReport given("a [at=(0, 0), label=\"a very wide label\"]; b [at=(1, 0)]; c [at=(1, 1)]; d [at=(4, 1)]",
                         "layout=fixed, unit=20pt");
  CHECK(given.centre("b")[0] == Approx(given.centre("c")[0]).margin(0.01));
  CHECK(given.centre("d")[0] - given.centre("c")[0] == Approx(60).margin(0.05));
}

TEST_CASE("end labels keep to their ends, and the head of <- is its first vertex") {
  const Scene scene = laid_out("a <- b [head-label=H, tail-label=T]; row: a, b").scene();
  CHECK(label_room(scene, "H").high.x < label_room(scene, "T").low.x);
  CHECK(label_room(scene, "H").low.x - vertex_room(scene, 0).high.x < 5);
}

TEST_CASE("side places the note, and the label stays inside") {
  const Scene scene = laid_out("a [note=N, side=left]").scene();
  CHECK(scene.labels.size() == 1);
  CHECK(label_room(scene, "N").high.x < vertex_room(scene, 0).low.x);
}

TEST_CASE("a note has a colour of its own") {
  const Scene scene = laid_out("a [note=N, note-color=red, text-color=blue]; b [note=M, text-color=blue]").scene();
  CHECK(scene.colors[scene.labels[0].styling.own.text.value()].color == rgb(0xFF0000));
  CHECK(!scene.labels[1].styling.own.text);
}

TEST_CASE("a face is shaded, and makes room for its name in its middle") {
  const Scene scene = laid_out("face: a, b, c, d [fill=red, label=\"a rather wide name\"]").scene();
  REQUIRE(scene.backdrop.size() == 1);
  CHECK(scene.backdrop[0].points.size() == 4);
  const Rect face = united(vertex_room(scene, 0), vertex_room(scene, 2));
  CHECK(length_of(label_room(scene, "a rather wide name").center() - face.center()) < 0.1);
}

TEST_CASE("each tip has its own mark, and none changes the direction") {
  const auto elements = [](std::string_view edge) {
    const Scene scene = laid_out(edge).scene();
    return scene.nodes.size() + size_of(scene.paths);
  };
  for (const std::string_view tip : {"hollow", "diamond", "hollow-diamond", "bar", "dot", "crow"})
    CHECK(elements(fmt::format("a -- b [tail={}]", tip)) == elements("a -- b") + 1);
  CHECK(!laid_out("a -> b [head=none]").scene().paths[0].arrows.at_target);
  CHECK(laid_out("a -- b [tail=arrow]").scene().paths[0].arrows.at_source);
  const PageReport report("a -> b [head=none, tail=arrow]", "layout=directed");
  CHECK(report.at("a").y > report.at("b").y);
}

TEST_CASE("a line with no colour is straight and plain") {
  const Drawn drawn = laid_out("graph [color=none] { a -- b -- c -- d -- a; line: a, b, c [color=none] }");
  CHECK(drawn.laid_out.drawing.edges[EdgeId(1)].size() == 2);
  CHECK_THAT(drawn.tikz(), !Catch::Contains("fewlines pen"));
}

TEST_CASE("the bare network has no flow on it, and its supplies sum to zero") {
  for (const std::string layout : {"bends", "segments"}) {
    const Scene scene =
        laid_out("graph [view=network, flow=false, supplies, layout=" + layout + "] { a -- b -- c -- a -- d }").scene();
    CHECK(std::ranges::none_of(scene.backdrop, [](const Path& arc) { return arc.arrows.at_target; }));
    int sum = 0;
    for (const Node& node : scene.nodes) sum += std::stoi(node.text.at(0).content);
    CHECK(sum == 0);
    CHECK(scene.nodes[scene.vertices[VertexId(0)]].text[0].content == (layout == "bends" ? "+4" : "-2"));
  }
}

}  // namespace
}  // namespace fewlines::testing
