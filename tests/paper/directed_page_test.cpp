// Directed drawings with their real sizes.
#include <fmt/core.h>

#include <array>

#include "base/text.hpp"
#include "support/catch.hpp"
#include "support/drawn.hpp"
#include "support/graphs.hpp"
#include "support/page_validator.hpp"

namespace fewlines {
namespace {

Rect room_of_vertex(const Scene& scene, int vertex) {
  const Node& node = scene.nodes[scene.vertices[VertexId(vertex)]];
  return inked_room(node, scene) + node.at;
}

/// What advances on the grid has its head wholly beyond its tail on the page too.
bool keeps_advancing(const testing::Drawn& drawn, const Scene& scene) {
  const Coordinate lengthwise = along(*drawn.laid_out.flow);
  return std::all_of(drawn.figure.edges.begin(), drawn.figure.edges.end(), [&](const Edge& edge) {
    const auto& cells = drawn.laid_out.grid().vertices;
    const Point way = cells[edge.target].low - cells[edge.source].low;
    const int advance = is_horizontal(*drawn.laid_out.flow) ? way.x : way.y;
    const Rect low = room_of_vertex(scene, (advance > 0 ? edge.source : edge.target).index);
    const Rect high = room_of_vertex(scene, (advance > 0 ? edge.target : edge.source).index);
    return advance == 0 || low.high.*lengthwise < high.low.*lengthwise;
  });
}

TEST_CASE("directed figures and trees with random labels, shapes and loops overlap nowhere") {
  static constexpr std::array sources{"top", "left", "bottom", "right"};
  Random random(61);
  for (int round = 0; round < 1200; ++round) {
    std::string text = replaced(testing::random_graph(random), "layout=cover", "color=none");
    if (round % 5 > 0) text = replaced(text, "--", "->");
    text = replaced(text, "graph [",
                    fmt::format("graph [layout=directed, source={}, forks={}, ", random.pick(sources),
                                round % 7 < 3 ? "joined" : "apart"));
    testing::Drawn drawn = testing::laid_out(text);
    for (Vertex& vertex : drawn.figure.vertices) {
      if (round % 3 > 0 && random.one_in(2)) vertex.appearance.edit().label = testing::random_label(random);
    }
    for (Edge& edge : drawn.figure.edges) {
      if (round % 2 > 0 && random.one_in(2)) edge.appearance.edit().label = testing::random_label(random);
    }
    // Which edges run together depends on which have labels.
    drawn.laid_out = lay_out(problem_of(drawn.figure), goal_of(drawn.options));
    CAPTURE(round, text);
    const Scene scene = drawn.scene();
    CHECK_THAT(testing::page_fault_of(drawn.figure, scene, drawn.laid_out.measure("crossings").value, true),
               Catch::Equals(""));
    CHECK(keeps_advancing(drawn, scene));
  }
}

TEST_CASE("the branches of a decision leave at its tips, with their labels near them") {
  const std::string branches = "start -> ask; ask -> work [label=yes]; ask -> other [label=no]; work -> more -> stop;";
  const testing::Drawn drawn =
      testing::laid_out("graph [layout=directed] {" + branches + GENERATE("other -> stop", "other -> ask") +
                        R"(; ask [shape=diamond, label="anything left?"] })");
  const Scene scene = drawn.scene();
  const Spot centre = room_of_vertex(scene, 1).center();
  REQUIRE(scene.labels.size() == 2);
  for (const int branch : {0, 1}) {
    const Spot tip = scene.routes[EdgeId(1 + branch)].front();
    CHECK(std::min(std::abs(tip.x - centre.x), std::abs(tip.y - centre.y)) < 0.01);
    const Node& label = scene.labels[branch];
    const Rect near = grown(label.text_room + label.at, scene.font_size);
    CHECK((near.low.x < tip.x && tip.x < near.high.x && near.low.y < tip.y && tip.y < near.high.y));
  }
}

TEST_CASE("a backward arrow has its label outside its arch") {
  const Scene scene =
      testing::laid_out("graph [layout=directed, source=left] { a -> b -> c; b -> a [label=x]; c -> b [label=y] }")
          .scene();
  for (const int back : {0, 1}) {
    const double line = room_of_vertex(scene, 0).center().y;
    const double label = (scene.labels[back].text_room + scene.labels[back].at).center().y;
    CHECK((label - line) / (scene.routes[EdgeId(2 + back)][1].y - line) > 1);
  }
}

TEST_CASE("a parent is centred on the page, however wide its children are") {
  const Scene scene =
      testing::laid_out(R"(tree [layout=directed] { r("a rather wide child", b, c(d, "wide too")) })").scene();
  const auto x = [&](int vertex) { return room_of_vertex(scene, vertex).center().x; };
  CHECK(x(0) == Approx((x(1) + x(3)) / 2));
  CHECK(x(3) == Approx((x(4) + x(5)) / 2));
}

TEST_CASE("the levels of a sideways tree start flush") {
  const Scene scene = testing::laid_out(R"(tree [source=left] { r("a rather wide child", b, c, d) })").scene();
  CHECK(room_of_vertex(scene, 1).low.x == Approx(room_of_vertex(scene, 2).low.x));
}

}  // namespace
}  // namespace fewlines
