#include <fmt/core.h>

#include <set>

#include "base/limits.hpp"
#include "base/rect_tree.hpp"
#include "paper/beelines/beeline_page.hpp"
#include "paper/page/page.hpp"
#include "paper/scene/scene_builder.hpp"
#include "paper/views/face_flow.hpp"
#include "support/catch.hpp"
#include "support/drawn.hpp"

namespace fewlines {
namespace {

using testing::Drawn;
using testing::drawn_as_written;

Page page_for(const Drawn& drawn) {
  TextMetrics metrics;
  return page_of(drawn.figure, drawn.options, drawn.laid_out, metrics);
}

std::string grid(int side, std::string_view options) {
  std::string text = fmt::format("graph [{}] {{\n", options);
  for (int i = 0; i < side * side; ++i) text += fmt::format("{} [at=({}, {})]\n", i, i % side, i / side);
  for (int i = 0; i < side * side; ++i) {
    if (i % side > 0) text += fmt::format("{} -- {}\n", i - 1, i);
    if (i >= side) text += fmt::format("{} -- {}\n", i - side, i);
  }
  return text + "}";
}

Color color_of(const Page& page, int edge) {
  return page.colors.pens[page.colors.lines[page.colors.of_piece[EdgeId(edge)][0]].pen].color;
}

std::string shown(const Node& node) {
  std::string text;
  for (const Text& part : node.text) text += part.content;
  return text;
}

constexpr std::string_view triangle =
    R"(a [at=(0,0)]; b [at=(1,0)]; c [at=(1,1)]; a -- b -- c; c -- a [name="1 1, 0 1, 0 0"])";

TEST_CASE("a rectangle tree finds what a scan finds") {
  Random random(1);
  const auto random_rect = [&] {
    const Spot low{1.0 * random.below(100), 1.0 * random.below(100)};
    return Rect{low, low + (random.one_in(2) ? Spot{1.0 * random.below(80), 1} : Spot{2, 1.0 * random.below(9)})};
  };
  std::vector<RectTree::Entry> entries;
  for (int count = 0; count < 300; ++count) {
    const Rect query = random_rect();
    std::vector<int> expected;
    for (const RectTree::Entry& entry : entries) {
      if (overlap(entry.rect, query)) expected.push_back(entry.item);
    }
    REQUIRE(RectTree(entries).items_meeting(query) == expected);
    entries.push_back({random_rect(), count});
  }
}

TEST_CASE("a long label stretches its own gap and no other") {
  const Drawn drawn = drawn_as_written(R"(a -- b; b -- c [label={\rule{4cm}{1mm}}]; c -- d)");
  const Page page = page_for(drawn);
  const auto gap = [&](int x) { return page.at.vertices[VertexId(x + 1)].x - page.at.vertices[VertexId(x)].x; };
  CHECK(gap(0) == Approx(drawn.options.unit).margin(0.01));
  CHECK(gap(1) > 40 * points_per_mm);
  CHECK(gap(1) < 50 * points_per_mm);
  CHECK(gap(2) == Approx(drawn.options.unit).margin(0.01));
}

TEST_CASE("a label takes the side asked for, or the corner next to it if an edge is there") {
  const Drawn drawn = drawn_as_written("a -- b -- c; a [side=below]; b [side=left]; c [side=right]");
  const Page page = page_for(drawn);
  CHECK(page.annotations[0].place.body.reach.high.y < 0);
  CHECK(page.annotations[1].place.body.reach.high.x < 0);
  CHECK(page.annotations[1].place.body.reach.low.y > 0);
  CHECK(page.annotations[2].place.body.reach.low.x > 0);
}

TEST_CASE("short labels share one circle, words get pills, and nameless vertices dots") {
  Drawn drawn = drawn_as_written(R"(a -- 12 -- station -- x -- e; e [label=""])");
  drawn.figure.vertices[VertexId(3)].anonymous = true;
  const Marks marks = page_for(drawn).marks;
  CHECK(marks.of[VertexId(0)].size == marks.of[VertexId(1)].size);
  CHECK(marks.of[VertexId(2)].contour == Contour::rectangle);
  CHECK(marks.of[VertexId(3)].outline == Outline::dot);
  CHECK(!marks.of[VertexId(3)].label);
  CHECK(marks.of[VertexId(4)].size == marks.of[VertexId(0)].size);
}

TEST_CASE("names=math reads a name as a symbol with an index, and leaves other text alone") {
  const Scene scene =
      drawn_as_written(R"(graph [names=math] { v1; x_ab; alpha'; β2; in; 7; "a $b"; "v_{n-1}" })").scene();
  std::vector<std::string> labels;
  for (const Node& node : scene.nodes) labels.push_back(shown(node));
  CHECK(labels ==
        std::vector<std::string>{"v_{1}", "x_{ab}", "\\alpha'", "\\beta_{2}", "\\mathit{in}", "7", "a $b", "v_{n-1}"});
  CHECK(scene.nodes[SceneNodeId(6)].text[0].kind == Text::Kind::plain);
}

TEST_CASE("each line has its own pen while they last") {
  const Drawn drawn = drawn_as_written(grid(GENERATE(3, 8), GENERATE("palette=color", "palette=print")));
  const Page page = page_for(drawn);
  std::set<PenId> pens;
  for (const ColoredLine& line : page.colors.lines) pens.insert(line.pen);
  CHECK(size_of(pens) == size_of(drawn.laid_out.cover));
}

TEST_CASE("lines that touch differ when the pens run out") {
  const std::string palette = GENERATE("color", "print", "{red, blue}");
  const Drawn drawn = drawn_as_written(grid(12, "color=segments, palette=" + palette));
  const Page page = page_for(drawn);
  REQUIRE(page.colors.lines.size() == 24);
  for (const ColoredLine& row : page.colors.lines) {
    for (const ColoredLine& column : page.colors.lines) {
      if (row.horizontal && !column.horizontal) REQUIRE(row.pen != column.pen);
    }
  }
}

TEST_CASE("a wished line is always coloured, and its covering line follows it") {
  const Drawn covered = drawn_as_written("a -- b -- c -- d; line: a, b [color=red]");
  CHECK(color_of(page_for(covered), 2) == rgb(0xFF0000));

  const Drawn two = drawn_as_written("a -- b -- c -- d; line: a, b [color=red]; line: c, d [color=blue]");
  CHECK(color_of(page_for(two), 0) == rgb(0xFF0000));
  CHECK(color_of(page_for(two), 2) == rgb(0x0000FF));

  const Drawn bare = drawn_as_written("graph [color=none] { a -- b -- c; line: b, c }");
  const Page page = page_for(bare);
  CHECK(!page.colors.of_piece[EdgeId(0)][0]);
  CHECK(page.colors.of_piece[EdgeId(1)][0]);
}

TEST_CASE("a width shrinks the unit first, and the labels only with a warning") {
  Warnings warnings;
  const Scene tight = drawn_as_written(grid(5, "width=35mm")).scene(warnings);
  CHECK(warnings.empty());
  CHECK(tight.scale == 1);
  CHECK(tight.bounds.width() / points_per_mm == Approx(34.5).margin(0.5));

  const Scene scaled = drawn_as_written(grid(5, "width=15mm")).scene(warnings);
  CHECK(warnings.size() == 1);
  CHECK(scaled.bounds.width() * scaled.scale <= 15 * points_per_mm);
}

TEST_CASE("twenty vertices in a row fit an LNCS page by default, but a given unit is kept") {
  const auto width = [](int count, std::string_view options) {
    std::string text = fmt::format("graph [{}] {{ 1", options);
    for (int i = 2; i <= count; ++i) text += fmt::format(" -- {}", i);
    Drawn drawn = drawn_as_written(text + "}");
    drawn.options.unit_is_given = !options.empty();
    const Scene scene = drawn.scene();
    return scene.bounds.width() * scene.scale / points_per_mm;
  };
  CHECK(width(20, "") <= 122);
  CHECK(width(20, "unit=9mm") > 19 * 9);
  CHECK(width(40, "") > 39 * 9);
}

TEST_CASE("the flow read off a drawing has the supplies of its network") {
  const Drawn drawn = drawn_as_written(std::string(triangle) + "; d [at=(2,0)]; b -- d");
  const FaceMap map(drawn.laid_out.drawing, {2, 1});
  REQUIRE(map.face_count() == 2);
  const FaceFlow modified = flow_of(drawn.laid_out.drawing, map, true);
  CHECK(modified.supply[FaceMap::outside] == -4);
  CHECK(modified.supply[RegionId(1)] == 4);
  const FaceFlow tamassia = flow_of(drawn.laid_out.drawing, map, false);
  CHECK(tamassia.supply[FaceMap::outside] == -(2 * 5 + 4));
  CHECK(tamassia.supply[RegionId(1)] == -(2 * 3 - 4));
  CHECK(std::ranges::count(tamassia.arcs, true, &FlowArc::dual) == 3);
  CHECK(std::ranges::count(tamassia.arcs, false, &FlowArc::dual) == 8);
}

TEST_CASE("every face of a random drawing turns by four right angles") {
  Random random(2);
  int checked = 0;
  while (checked < 30) {
    Drawn drawn = testing::laid_out(testing::random_graph(random));
    if (graph_of(drawn.figure).largest_degree() > point_degree) continue;
    ++checked;
    const FaceMap map(drawn.laid_out.drawing, bounds_of(drawn.laid_out.drawing).high);
    const FaceFlow flow = flow_of(drawn.laid_out.drawing, map, true);
    for (const RegionId face : flow.supply.ids()) REQUIRE(flow.supply[face] == (face == FaceMap::outside ? -4 : 4));
    drawn.options.view = View::network;
    REQUIRE(size_of(drawn.scene().backdrop) == size_of(flow.arcs) + 1);
  }
}

TEST_CASE("the network view refuses boxes and large graphs") {
  CHECK_THROWS_WITH(testing::laid_out("graph [view=network] { a -- {1, 2, 3, 4, 5} }").scene(),
                    Catch::Contains("degree"));
  CHECK_THROWS_WITH(drawn_as_written(grid(15, "view=network")).scene(),
                    Catch::Contains(std::to_string(limits::network_view_vertices)));
}

TEST_CASE("the SPQ view has a shape for each kind of node, and no two overlap") {
  const Scene scene = testing::laid_out("spq [view=spq] { S(Q, P(S(Q, Q), S(Q, P(Q, Q), Q)), Q) }").scene();
  std::multiset<std::pair<std::string, Contour>> kinds;
  std::vector<Rect> rects;
  for (const Node& node : scene.nodes) {
    const Paint paint = paint_of(node.styling, scene);
    kinds.emplace(shown(node), paint.shape.value_or(Contour::diamond));
    const Rect rect = centered(paint.size.value_or(Spot{})) + node.at;
    for (const Rect& other : rects) CHECK(!overlap(rect, other));
    rects.push_back(rect);
  }
  CHECK(kinds.count({"S", Contour::triangle}) == 3);
  CHECK(kinds.count({"P^*", Contour::rectangle}) == 1);
  CHECK(kinds.count({"P", Contour::rectangle}) == 1);
  CHECK(kinds.count({"Q", Contour::circle}) == 8);
}

TEST_CASE("in the SPQ view no branch runs through a caption") {
  const Scene scene =
      testing::laid_out("spq [view=spq] { S(source--left, P(left--b--right, left--c--right), right--sink) }").scene();
  for (const Node& label : scene.labels) {
    const Rect box = rect_of(typeset({label.text, scene.font_size}).extent, label.anchor) + label.at;
    for (const Path& branch : scene.backdrop) {
      for (int part = 0; part <= 50; ++part) {
        const Spot at = branch.points[0].at + (branch.points[1].at - branch.points[0].at) * (part / 50.0);
        REQUIRE(!overlap(box, {at, at}));
      }
    }
  }
}

TEST_CASE("the comparison shows three drawings apart, each with its counts") {
  Drawn drawn = testing::laid_out("graph [view=compare] { a -- b -- c -- a }");
  const LayoutSource layout_for = [&](const Goal& goal) { return lay_out(problem_of(drawn.figure), goal); };
  TextMetrics metrics;
  Warnings warnings;
  const Scene scene = compose(drawn.figure, drawn.options, layout_for, metrics, warnings).scene;
  REQUIRE(scene.nodes.size() == 9);
  CHECK(scene.nodes[SceneNodeId(0)].name == "bends-a");
  CHECK(scene.nodes[SceneNodeId(3)].name == "a");
  for (int i = 0; i < 6; ++i) CHECK(scene.nodes[SceneNodeId(i)].at.x < scene.nodes[SceneNodeId(i / 3 * 3 + 3)].at.x);
  REQUIRE(scene.labels.size() == 9);
  CHECK(shown(scene.labels[0]) == "\\textbf{1 bend}");
  CHECK(shown(scene.labels[4]) == "\\textbf{4 segments}");
  CHECK(shown(scene.labels[8]) == "\\textbf{1 covering line}");
}

}  // namespace
}  // namespace fewlines
