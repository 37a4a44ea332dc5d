// Straight edges: in levels, at given places, with few segments, and among orthogonal ones.

#include <fmt/core.h>

#include "base/legs.hpp"
#include "paper/validated.hpp"
#include "support/catch.hpp"
#include "support/diagrams.hpp"
#include "support/drawn.hpp"
#include "support/graphs.hpp"
#include "support/page_validator.hpp"
#include "support/report.hpp"
#include "support/validator.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

std::string straight(const std::string& options, const std::string& statements) {
  return fmt::format("graph [{}] {{ {}\n every edge [route=straight] }}", options, statements);
}

Polyline line_in(const PageReport& page, int edge) {
  Polyline line;
  for (const auto& point : page.figure["page"]["edges"][edge]["points"]) line.push_back({point[0], point[1]});
  return line;
}

double distance_to(const Polyline& line, Spot spot) {
  double least = length_of(line[0] - spot);
  for (int i = 1; i < size_of(line); ++i) least = std::min(least, distance_of({line[i - 1], line[i]}, spot));
  return least;
}

TEST_CASE("fully joined layers are centred, in their written order, with no bend") {
  const PageReport page(straight("layout=directed", "{a, b} -> {c, d, e, f, g} -> {h, i, j}"));
  const auto x = [&](const std::string& vertex) { return page.room(vertex).center().x; };
  CHECK((x("a") + x("b")) / 2 == Approx(x("e")).margin(0.1));
  CHECK(x("i") == Approx(x("e")).margin(0.1));
  CHECK((x("a") < x("b") && x("c") < x("d") && x("f") < x("g") && x("h") < x("j")));
  CHECK(page.count("bends") == 0);
  CHECK(page.count("crossings") == 40);
}

TEST_CASE("a tree with straight edges centres its parents, keeps empty places, and spends room by the labels") {
  const PageReport page("tree { r(a(, c), b(d, \"a very long label\", e)); every edge [route=straight] }");
  const auto x = [&](const std::string& vertex) { return page.room(vertex).center().x; };
  CHECK(page.figure["layout"] == "directed");
  CHECK(x("r") == Approx((x("a") + x("b")) / 2).margin(0.1));
  CHECK(x("b") == Approx((x("d") + x("e")) / 2).margin(0.1));
  CHECK(x("c") > x("a") + 5);
  CHECK(x("d") - x("c") < 30);
}

TEST_CASE("a long edge stays straight where it can, and one that returns bows past a straight chain") {
  CHECK(PageReport(straight("layout=directed", "a -> b -> c; a -> c")).count("bends") == 0);
  const PageReport page(straight("layout=directed", "a -> b -> c -> d -> a"));
  CHECK(page.room("b").center().x == Approx(page.room("d").center().x).margin(0.1));
  CHECK(distance_to(line_in(page, 3), page.room("b").center()) > 9);
}

TEST_CASE("random acyclic graphs have all arrows advancing, and no edge through a vertex") {
  Random random(25);
  for (int round = 0; round < 12; ++round) {
    const std::string text =
        straight("layout=directed, effort=1", arrows_of(shuffled(random_dag(10 + 5 * round, 9, random), random)));
    CAPTURE(text);
    const Drawn drawn = laid_out(text);
    CHECK(fault_of(drawn.figure, drawn.laid_out).empty());
    CHECK_THAT(straight_page_fault_of(drawn.figure, drawn.scene()), Catch::Equals(""));
    for (const std::vector<Point>& route : drawn.laid_out.drawing.edges) CHECK(route.back().y < route.front().y);
  }
}

TEST_CASE("layers with straight edges have one extent") {
  const PageReport page(straight("layout=directed, source=left",
                                 "group L { a; b }; group R { x; y; z }; row: group L, group R; {a, b} -> {x, y, z}"));
  CHECK(page.frame(0).high.y == Approx(page.frame(1).high.y).margin(0.1));
  CHECK(page.frame(0).low.y == Approx(page.frame(1).low.y).margin(0.1));
  CHECK(page.room("y").center().y == Approx((page.room("a").center().y + page.room("b").center().y) / 2).margin(0.1));
}

TEST_CASE("given positions keep their proportions, and tips meet the outline") {
  const PageReport page(
      straight("layout=fixed, unit=2cm", "a [at=(0, 0)]; b [at=(1, 0)]; c [at=(0.5, 0.866)]; a -> b -> c -> a"));
  const auto centre = [&](const std::string& vertex) { return page.room(vertex).center(); };
  CHECK(length_of(centre("c") - centre("a")) == Approx(56.9).margin(0.1));
  CHECK(length_of(centre("c") - centre("b")) == Approx(56.9).margin(0.1));
  CHECK(length_of(line_in(page, 1).back() - centre("c")) == Approx(page.room("c").width() / 2).margin(0.1));
}

TEST_CASE("opposite arrows run side by side, and other parallel edges bow apart") {
  const std::string places = "a [at=(0, 0)]; b [at=(2, 1)]; ";
  const PageReport pair(straight("layout=fixed", places + "a -> b [label=x]; b -> a [label=y]"));
  REQUIRE(line_in(pair, 0).size() == 2);
  CHECK(distance_to(line_in(pair, 0), line_in(pair, 1).front()) == Approx(6).margin(1));
  CHECK(distance_to(line_in(pair, 0), pair.label("x").center()) <
        distance_to(line_in(pair, 1), pair.label("x").center()));
  CHECK(distance_to(line_in(pair, 1), pair.label("y").center()) <
        distance_to(line_in(pair, 0), pair.label("y").center()));
  const PageReport three(straight("layout=fixed", places + "a -- b; a -- b; a -- b"));
  CHECK(line_in(three, 1).size() == 2);
  for (const int outer : {0, 2}) CHECK(distance_to(line_in(three, outer), three.size() * 0.5) > 8);
}

TEST_CASE("a via or a side bends a straight edge") {
  const std::string places = "a [at=(0, 0)]; b [at=(2, 0)]; ";
  const PageReport by_via(straight("layout=fixed, unit=20pt", places + "a -- b [via={(1, 1.5)}]"));
  CHECK(distance_to(line_in(by_via, 0), by_via.room("a").center() + Spot{20, 30}) < 0.1);
  const PageReport by_sides(straight("layout=fixed", places + "a -- b [from=bottom, to=bottom]"));
  CHECK(hull_of(line_in(by_sides, 0)).low.y < by_sides.room("a").low.y - 5);
}

TEST_CASE("lines at any slope are segments, and cover the vertices") {
  const PageReport page(straight("", "a -- b -- d -- e -- f -- c -- a; b -- c -- e -- b"));
  CHECK(page.count("segments") == 6);
  CHECK(page.count("cover") == 3);
  CHECK(page.figure["optimal"]["segments"] == false);
  CHECK(PageReport(straight("", text_of(grid(3, 4)))).count("segments") == 7);
  CHECK(PageReport(straight("", text_of(complete(5)))).count("crossings") == 1);
}

/// Each new vertex splits a triangle: any, or else one of those that the last has made.
Pairs random_triangulation(int vertices, bool is_deep, Random& random) {
  Pairs edges = cycle(3);
  std::vector<std::array<int, 3>> faces(2, {0, 1, 2});
  for (int vertex = 3; vertex < vertices; ++vertex) {
    const int face = is_deep ? size_of(faces) - 1 - random.below(2) : random.below(size_of(faces));
    const auto [a, b, c] = std::exchange(faces[face], {faces[face][0], faces[face][1], vertex});
    faces.insert(faces.end(), {{b, c, vertex}, {a, c, vertex}});
    edges.insert(edges.end(), {{a, vertex}, {b, vertex}, {c, vertex}});
  }
  return edges;
}

TEST_CASE("a planar graph of up to 30 vertices has no crossing") {
  Random random(30);
  for (const Pairs& edges :
       {nested_triangles(10), random_triangulation(30, false, random), random_triangulation(30, true, random),
        random_mesh(30, random), generalized_petersen(10, 2), fan(20)}) {
    const std::string text = straight("effort=1", text_of(shuffled(edges, random)));
    CAPTURE(text);
    CHECK(Checked(text)["crossings"] == 0);
    const PageReport narrow(text, "vertices=dots, names=none, width=4cm");
    for (int edge = 0; edge < size_of(edges); ++edge) CHECK(line_in(narrow, edge).size() == 2);
  }
}

TEST_CASE("columns side by side stand in their order, centred on each other") {
  const PageReport page(straight("", "column: a, b, c; column: x, y; a -- x; b -- y; c -- x"));
  CHECK(page.at("a").x < page.at("x").x);
  CHECK(page.at("a").y + page.at("c").y == page.at("x").y + page.at("y").y);
}

TEST_CASE("faces and lines hold with straight edges, or are refused at given places") {
  CHECK(PageReport(straight("", "a -- b -- c -- a; d -- {a, b, c}; outer: a, d")).messages.empty());
  CHECK(PageReport(straight("", "a -- b -- c -- d -- a; line: a, b, c")).count("segments") == 3);
  CHECK_THAT(
      messages_for(straight("layout=fixed", "a [at=(0, 0)]; b [at=(1, 1)]; c [at=(3, 2)]; a -- b -- c; line: a, b, c")),
      Catch::Contains("at these positions"));
  CHECK(
      messages_for(straight("layout=fixed", "a [at=(0, 0)]; b [at=(1, 1)]; c [at=(3, 3)]; a -- b -- c; line: a, b, c"))
          .empty());
}

TEST_CASE("a few straight edges leave the rest as it is") {
  const std::string rest = GENERATE("graph { a -- b -- c -- d -- a", "graph [layout=directed] { a -> b -> c -> d");
  const PageReport with(rest + "; a -> c [route=straight] }");
  const PageReport without(rest + "}");
  for (const std::string vertex : {"b", "c", "d"})
    CHECK(length_of(with.room(vertex).center() - with.room("a").center() -
                    (without.room(vertex).center() - without.room("a").center())) < 0.01);
  CHECK(with.figure["cover"] == without.figure["cover"]);
}

TEST_CASE("a straight arrow advances among orthogonal ones") {
  const PageReport page("graph [layout=directed] { r -> {a, b}; a -> b [route=straight] }");
  CHECK(page.at("b").y < page.at("a").y);
}

TEST_CASE("straight edges end at fields and on frames") {
  const PageReport page(
      straight("layout=directed",
               "t [fields=<\"\" [name=l] | 7 | \"\" [name=r]>]; t.r -> y; t.l -> x; group g { x; y }; group g -> z"));
  CHECK(page.room("x").center().x < page.room("y").center().x);
  CHECK(line_in(page, 0).front().x > page.room("t").center().x + 3);
  CHECK(line_in(page, 2).front().y == Approx(page.frame(0).low.y).margin(1));
}

TEST_CASE("a straight edge gives way by a gap or a hop, and a bow is a curve in TikZ") {
  const std::string square = "a [at=(0, 0)]; b [at=(2, 2)]; c [at=(0, 2)]; d [at=(2, 0)]; a -- b; c -- d";
  CHECK(laid_out(straight("layout=fixed, crossings=gap", square)).scene().paths.size() == 3);
  const Drawn hop = laid_out(straight("layout=fixed, crossings=hop", square));
  CHECK(hop.scene().paths.size() == 4);
  CHECK_THAT(hop.tikz(), Catch::Contains(".. controls"));
}

TEST_CASE("the tips of arrows that arrive at a narrow angle keep apart") {
  const PageReport page(straight("layout=fixed", "a [at=(0, 1)]; b [at=(0, -1)]; t [at=(9, 0)]; {a, b} -> t"));
  CHECK(length_of(line_in(page, 0).back() - line_in(page, 1).back()) > 3.5);
}

TEST_CASE("a label steps out where edges leave it no room at its vertex") {
  const PageReport page(straight(
      "layout=fixed, vertices=dots",
      "middle [at=(1, 1)]; a [at=(0, 0)]; b [at=(2, 0)]; c [at=(0, 2)]; d [at=(2, 2)]; middle -- {a, b, c, d}"));
  CHECK(page.messages.empty());
  for (int edge = 0; edge < 4; ++edge)
    CHECK(distance_of({line_in(page, edge)[0], line_in(page, edge)[1]}, page.label("middle")) > 0.5);
}

TEST_CASE("a straight arrow on a cycle does not move the start of the flow") {
  const PageReport page("graph [layout=directed] { a -> b; b -> c [route=straight]; c -> d -> a }");
  CHECK(page.at("a").y > page.at("c").y);
}

TEST_CASE("vertices of a row along the flow stand on different levels, in any order") {
  const PageReport page(straight("layout=directed, source=left", "r -> {a, b}; row: a, b [ordered=false]"));
  CHECK(page.at("a").y == page.at("b").y);
}

TEST_CASE("a via holds beside orthogonal edges and on the way to a frame") {
  const std::string places = "graph [layout=fixed, unit=30pt] { a [at=(0, 0)]; b [at=(2, 0)]; c [at=(2, 1)]; ";
  const PageReport mixed(places + "a -- b [route=straight, via={(1, 0.2)}]; b -- c }");
  CHECK(distance_to(line_in(mixed, 0), mixed.room("a").center() + Spot{30, 6}) < 0.5);
  const PageReport framed(places + "group g { b }; a -- group g [route=straight, via={(1, -2)}] }");
  CHECK(distance_to(line_in(framed, 0), framed.room("a").center() + Spot{30, -60}) < 0.5);
  CHECK(hull_of(line_in(PageReport(places + "a -- a [route=straight, via={(0, 0)}] }"), 0)).height() > 8);
}

TEST_CASE("positions that no page could keep in proportion keep their order") {
  const PageReport page(
      straight("layout=fixed", "a [at=(0, 0)]; b [at=(0.00001, 0)]; c [at=(1, 1)]; a -- b -- c -- a"));
  CHECK(page.size().x < 200);
  CHECK(page.room("a").high.x < page.room("b").low.x);
}

TEST_CASE("a frozen figure of straight edges can be edited") {
  std::string frozen = as_few(straight("layout=directed", "a -> {b, c}"), true);
  frozen.insert(frozen.rfind('}'), "b -- c [route=orthogonal]\n");
  CHECK(PageReport(frozen).size().x < 70);
  CHECK(PageReport(straight("layout=fixed, tight", "a [at=(0, 0), extent=(1, 0)]; b [at=(3, 0)]; a -- b"))
            .count("cover") == 1);
}

TEST_CASE("freezing leaves given positions as they are if no edge had to be routed") {
  const std::string text =
      "graph [layout=fixed] { a [at=(0, 1)]; b [at=(2, 0)]; group g { a }; b -> group g [route=straight] }";
  CHECK(bool(PageReport(as_few(text, true)).figure["page"] == PageReport(text).figure["page"]));
}

TEST_CASE("a face may have an edge that is doubled") {
  CHECK(messages_for(straight("layout=fixed",
                              "a [at=(0, 0)]; b [at=(0, 2)]; c [at=(2, 0)]; a -- b -- c -- a -- b; face: a, b, c"))
            .empty());
}

TEST_CASE("what straight edges cannot do is said") {
  CHECK_THAT(messages_for("a [route=straight]"), Catch::Contains("a vertex has no 'route'"));
  CHECK_THAT(messages_for("a -- b; step { a -- b [route=straight] }"), Catch::Contains("cannot change the route"));
  CHECK_THROWS_WITH(PageReport(straight("view=network", "a -- b")), Catch::Contains("needs orthogonal edges"));
  CHECK_THAT(messages_for(straight("align", "a -- b")), Catch::Contains("align has no effect"));
  CHECK_THAT(messages_for(straight("crossings=forbid", text_of(complete(5)))), Catch::Contains("do not cross"));
  CHECK_THAT(messages_for(straight("", text_of(path(301)))), Catch::Contains("300 vertices"));
  CHECK_THAT(messages_for(straight("layout=directed", arrows_of(path(5001)))), Catch::Contains("5000 vertices"));
}

TEST_CASE("any mixture with straight edges is valid on the grid and on paper, and freezes") {
  const int percent = GENERATE(20, 75, 100);
  Random random(percent);
  const int rounds = 36;
  int clean = 0;
  for (int round = 0; round < rounds; ++round) {
    const std::string text = random_diagram(random, {.groups = round % 4 > 1,
                                                     .lineups = round % 5 < 2,
                                                     .steps = round % 7 == 3,
                                                     .positions = round % 9 == 4,
                                                     .trees = round % 9 == 0,
                                                     .sizes = round % 2 == 0,
                                                     .layers = round % 3 == 2,
                                                     .ends = round % 5 % 3 == 1,
                                                     .straight_percent = percent});
    CAPTURE(text);
    const Figure figure = read_few(text).front();
    try {
      Warnings warnings;
      const Picture picture = validated_picture(figure, warnings);
      const auto tells_of_clash = [](const Diagnostic& warning) {
        return warning.message.find("too little room") != std::string::npos;
      };
      if (std::ranges::any_of(warnings, tells_of_clash)) continue;
      ++clean;
      if (!figure.steps.empty()) continue;
      CHECK_THAT(straight_page_fault_of(figure, picture.scene), Catch::Equals(""));
      // Freezing lets the page close up the rows of orthogonal edges that the author has spaced.
      if (picture.laid_out.layout != Layout::fixed || (picture.laid_out.beelines && !picture.laid_out.beelines->rest))
        CHECK(bool(PageReport(as_few(text, true)).figure["page"] == PageReport(text).figure["page"]));
    } catch (const InputError& error) {
      CHECK_THAT(error.what(), Catch::Contains("cannot be drawn") || Catch::Contains("frame"));
    }
  }
  CHECK(clean > 3 * rounds / 4);
}

}  // namespace
}  // namespace fewlines::testing
