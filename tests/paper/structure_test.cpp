// What is alike is drawn alike: twins, levels, buses, pairs and the loops of flowcharts.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "api/fewlines.hpp"
#include "base/text.hpp"
#include "engine/grid/mirror.hpp"
#include "support/catch.hpp"
#include "support/drawn.hpp"
#include "support/graphs.hpp"
#include "support/report.hpp"
#include "support/validator.hpp"

namespace fewlines::testing {
namespace {

PageReport flowing(const std::string& statements, const std::string& options = "") {
  return PageReport("graph [layout=directed] { " + statements + " }", options);
}

PageReport boxes(const std::string& statements, const std::string& options = "") {
  return flowing("every vertex [shape=box]; " + statements, options);
}

Spot middle_of(const PageReport& page, const std::string& vertex) { return page.room(vertex).center(); }

std::vector<Spot> route_on(const PageReport& page, int edge) {
  std::vector<Spot> route;
  for (const auto& point : page.figure["page"]["edges"][edge]["points"]) route.push_back({point[0], point[1]});
  return route;
}

bool are_in_a_row(const PageReport& page, const std::vector<std::string>& names) {
  return std::ranges::adjacent_find(names, [&](const std::string& left, const std::string& right) {
           return std::abs(middle_of(page, left).y - middle_of(page, right).y) > 0.05 ||
                  page.room(left).high.x >= page.room(right).low.x;
         }) == names.end();
}

bool flank(const PageReport& page, const std::string& left, const std::string& middle, const std::string& right) {
  return are_in_a_row(page, {left, right}) &&
         std::abs(middle_of(page, left).x + middle_of(page, right).x - 2 * middle_of(page, middle).x) < 0.1;
}

TEST_CASE("equal branches stand level, in written order, with equal gaps about what they leave and join") {
  const std::string shape = GENERATE("box", "circle");
  const std::string forks = GENERATE("", "forks=joined");
  const PageReport page =
      flowing("every vertex [shape=" + shape +
                  "]; s -> {a, b, c, d}; a -> p; b -> q; c -> r; d -> longest; {p, q, r, longest} -> t",
              forks);
  CHECK(are_in_a_row(page, {"a", "b", "c", "d"}));
  CHECK((flank(page, "a", "s", "d") && flank(page, "b", "s", "c") && flank(page, "q", "t", "r")));
  CHECK(middle_of(page, "b").x - middle_of(page, "a").x ==
        Approx(middle_of(page, "c").x - middle_of(page, "b").x).margin(0.1));
}

TEST_CASE("twins mirror each other with no trunk too, and so do branches that are nearly equal") {
  CHECK(flank(flowing("r -> s -> {a, b} -> t -> u", "forks=apart"), "a", "t", "b"));
  const PageReport near = boxes("s -> a -> t; s -> b -> c -> t");
  CHECK(flank(near, "a", "s", "b"));
  CHECK(middle_of(near, "s").x == Approx(middle_of(near, "t").x).margin(0.1));
  const PageReport far = boxes("s -> a -> t; s -> b -> c -> d -> e -> t");
  CHECK(middle_of(far, "s").x == Approx(middle_of(far, "b").x).margin(0.1));
}

TEST_CASE("two copies of a cycle face each other across what they share") {
  const PageReport page =
      flowing("a -> b -> c -> d -> a; p -> q -> r -> s -> p; lock -> {b, q}; {d, s} -> lock", "forks=apart");
  CHECK((flank(page, "a", "lock", "p") || flank(page, "p", "lock", "a")));
  CHECK(middle_of(page, "c").y == Approx(middle_of(page, "r").y));
  CHECK(page.count("crossings") == 0);
}

TEST_CASE("the layers of a regular graph stay level, though that takes crossings") {
  std::string text;
  for (int stage = 0; stage < 2; ++stage) {
    for (int wire = 0; wire < 4; ++wire)
      text += fmt::format("v{0}{1} -> {{v{2}{1}, v{2}{3}}}; ", stage, wire, stage + 1, wire ^ (1 << stage));
  }
  const PageReport page = flowing(text, "forks=apart");
  for (const auto& vertex : page.figure["vertices"]) {
    const std::string name = vertex["id"];
    CHECK(middle_of(page, name).y == Approx(middle_of(page, name.substr(0, 2) + "0").y));
  }
}

TEST_CASE("fully joined layers share a bus, which has no crossing and claims no bound") {
  const Checked drawn("{a, b, c} -> {w, x, y, z}", "layout=directed");
  CHECK(drawn["crossings"] == 0);
  CHECK(drawn["segments"] == 8);
  CHECK(drawn.laid_out.measure("segments").lower_bound == 1);
  CHECK(Checked("{a, b, c} -> {x, y, z}", "layout=directed, forks=apart").laid_out.bundles.empty());
  const PageReport page = flowing("{a, b} -> {v, w, x, y, z}");
  CHECK((flank(page, "a", "x", "b") && are_in_a_row(page, {"v", "w", "x", "y", "z"})));
}

TEST_CASE("edges share a trunk only if they look alike at every step") {
  const auto are_joined = [](const std::string& more) {
    const Checked drawn("every vertex [shape=box]; s -> a -> t; s -> b [" + more, "layout=directed");
    return bool(drawn.laid_out.bundle_of(EdgeId(0)));
  };
  CHECK(are_joined("label=x]; b -> t"));
  for (const char* other : {"stroke=dashed]", "color=red]", "head=hollow]", "style={ultra thick}]",
                            "name=e]; step { s -> b [stroke=bold] }"})
    CHECK(!are_joined(other + std::string("; b -> t")));
}

TEST_CASE("arrows that point different ways share no trunk") {
  CHECK(Checked("every vertex [shape=box]; every edge [advance=written]; a -> x; a <- y; x -> z; y <- z",
                "layout=directed")
            .laid_out.bundles.empty());
}

TEST_CASE("a bus gives way where it would cost a forbidden crossing") {
  CHECK(flowing("b [shape=box]; {e, a} -> b; {d, f} -- {b, e, a}", "crossings=forbid").count("crossings") == 0);
}

TEST_CASE("an edit that a frozen bus could not show parts its edges, with a warning") {
  const std::string frozen = as_few("graph [layout=directed] { {a, b, c} -> {x, y, z} }", true);
  const std::size_t place = frozen.find("a -> z [");
  const std::string line = frozen.substr(place, frozen.find('\n', place) - place);
  for (const std::string& edited :
       {replaced(frozen, "a -> z [", "a <- z ["), replaced(frozen, "a -> z [", "a -> z [label=hi, "),
        replaced(frozen, "a -> z [", "a -> z [stroke=dashed, "), replaced(frozen, line, "")}) {
    CAPTURE(edited);
    CHECK(Checked(edited).laid_out.bundles.empty());
    CHECK_THAT(messages_for(edited), Catch::Contains("routed anew"));
  }
}

TEST_CASE("a label stays on the part of a bus that is its edge's own") {
  const PageReport page = boxes("s -> a [label=one]; s -> b [label=two]; s -> c [label=three]; {a, b, c} -> t");
  const double bar = route_on(page, 0)[1].y;
  for (const auto& [label, vertex] : {std::pair("one", "a"), std::pair("two", "b"), std::pair("three", "c")}) {
    CHECK((page.label(label).high.y < bar && page.label(label).low.y > page.room(vertex).high.y));
    CHECK(std::abs(page.label(label).center().x - middle_of(page, vertex).x) < page.label(label).width());
  }
  CHECK(Checked("{a, b} -> {x, y} [label=w]", "layout=directed").laid_out.bundles.empty());
}

TEST_CASE("subclasses share one tip, and a bus goes with its groups and rows") {
  const PageReport classes = flowing("{A, B, C} -> Base [head=hollow, to=bottom]; Base -- Owner", "source=bottom");
  CHECK(length_of(route_on(classes, 0).back() - route_on(classes, 2).back()) < 0.01);
  CHECK(!Checked("group g { a; x }; {a, b} -> c -> {x, y}; row: y, x; every vertex [shape=box]", "layout=directed")
             .laid_out.bundles.empty());
  const PageReport family =
      flowing("m [shape=dot, label=\"\"]; A -- m -- B; m -> {x, y, z}; row: A, m, B; row: x, y, z");
  CHECK(family.room("m").width() < 6);
  CHECK(flank(family, "x", "m", "z"));
}

TEST_CASE("opposite and parallel arrows run side by side, with their labels outside") {
  const std::string second = GENERATE("b -> a", "a -> b");
  const PageReport page = flowing("a -> b [label=there]; " + second + " [label=back]; b -> c");
  const auto [one, other] = std::pair(route_on(page, 0), route_on(page, 1));
  REQUIRE((one.size() == 2 && other.size() == 2));
  CHECK(std::abs(one[0].x - other[0].x) < 7);
  CHECK(one[0].x + other[0].x == Approx(2 * middle_of(page, "c").x).margin(0.1));
  CHECK((page.label("there").center().x - one[0].x) * (other[0].x - one[0].x) < 0);
  CHECK((page.label("back").center().x - other[0].x) * (one[0].x - other[0].x) < 0);
}

TEST_CASE("in a structured program each edge meets a decision at a tip, and the end is lowest") {
  Random random(91);
  for (int round = 0; round < 25; ++round) {
    const Pairs edges = random_control_flow(8 + round, random);
    std::map<int, int> branches;
    for (const auto& [from, to] : edges) ++branches[from];
    if (std::ranges::any_of(branches, [](const auto& entry) { return entry.second > 2; })) continue;
    std::string text = "root: 0\n" + arrows_of(edges);
    for (const auto& [vertex, count] : branches) text += count == 2 ? fmt::format("\n{} [shape=diamond]", vertex) : "";
    CAPTURE(text);
    const PageReport page = boxes(text);
    CHECK(page.count("crossings") == 0);
    for (int edge = 0; edge < size_of(edges); ++edge) {
      const auto [from, to] = edges[edge];
      CHECK(page.at(std::to_string(from)).y > page.at("1").y);
      for (const auto& [vertex, end] :
           {std::pair(from, route_on(page, edge).front()), std::pair(to, route_on(page, edge).back())}) {
        const Spot off = end - middle_of(page, std::to_string(vertex));
        CHECK((branches[vertex] < 2 || std::min(std::abs(off.x), std::abs(off.y)) < 0.05));
      }
    }
  }
}

TEST_CASE("the steps after a loop follow below it, in the spine") {
  const PageReport page = boxes("s -> q -> a -> b -> q; q -> after -> end; q [shape=diamond]");
  CHECK(page.room("after").high.y < page.room("b").low.y);
  for (const char* name : {"q", "a", "b", "after", "end"})
    CHECK(middle_of(page, name).x == Approx(middle_of(page, "s").x).margin(0.05));
}

TEST_CASE("side inputs and outputs stand level on one side, and a way back runs beside the main line") {
  const PageReport asides =
      boxes("a -> b -> c -> d; b -> x [advance=false]; y -> c [advance=false]; d -> z [advance=false]");
  CHECK((are_in_a_row(asides, {"b", "x"}) && are_in_a_row(asides, {"c", "y"}) && are_in_a_row(asides, {"d", "z"})));
  const PageReport loop = boxes("a -> b -> c -> d -> e; d -> back -> b [advance=false]");
  CHECK((loop.at("back").y < loop.at("b").y && loop.at("back").y > loop.at("d").y));
  CHECK(loop.count("bends") == 2);
}

TEST_CASE("symmetry breaks the ties of the paper's layouts, and costs no count") {
  Random random(92);
  for (int round = 0; round < 40; ++round) {
    // Two copies of a part hang from a path.
    const Pairs part = round % 2 == 0 ? random_connected(2 + round % 7, 0, 3, false, random) : cycle(4 + round % 3);
    Pairs edges{{0, 1}, {1, 2}, {1, 10}, {1, 30}};
    for (const auto& [from, to] : part) edges.insert(edges.end(), {{10 + from, 10 + to}, {30 + from, 30 + to}});
    std::map<int, int> numbers;
    for (auto& [from, to] : edges) {
      for (int* end : {&from, &to}) *end = numbers.try_emplace(*end, size_of(numbers)).first->second;
    }
    const std::string text = text_of(shuffled(edges, random));
    CAPTURE(text);
    const Checked drawn(text, round % 3 == 0 ? "layout=bends" : "layout=segments");
    CHECK(drawn.proves(round % 3 == 0 ? "bends" : "segments"));
    CHECK((is_own_mirror_image(drawn.laid_out.drawing, Heading::east) ||
           is_own_mirror_image(drawn.laid_out.drawing, Heading::north)));
  }
}

TEST_CASE("the edges of a hub spread evenly") {
  const PageReport page("every vertex [shape=box]; Hub -- {North, South, East, West, Upward, Down, Early, Late}");
  Spot sum;
  for (const auto& vertex : page.figure["vertices"]) sum = sum + middle_of(page, vertex["id"]) - middle_of(page, "Hub");
  CHECK(length_of(sum) < 0.1);
  CHECK(page.count("segments") == 8);
}

TEST_CASE("boxes in a line or a level get one size, unless one is far larger or sizes=own") {
  const std::string chain = "go -> further -> stop -> \"a label that is far longer\" -> end; end [width=2mm]";
  const PageReport even = boxes(chain);
  CHECK(even.room("go").width() == Approx(even.room("further").width()));
  CHECK(even.room("go").width() < even.room("a label that is far longer").width() / 2);
  CHECK(even.room("end").width() < even.room("go").width());
  CHECK(boxes(chain, "sizes=own").room("go").width() < even.room("go").width() - 5);
  const PageReport level = boxes("r -> {one, two}; two [label={two\\\\lines}]");
  CHECK(level.room("one").height() == Approx(level.room("two").height()));
}

TEST_CASE("a fixed figure keeps its own sizes unless it asks, since it may have been frozen so") {
  const std::string text = "every vertex [shape=box]; a [at=(0, 0)]; wider [at=(0, 1)]; a -- wider";
  CHECK(PageReport(text, "layout=fixed").room("a").width() < 16);
  for (const std::string asks : {"sizes=even", "edition=3"}) {
    const PageReport page(text, "layout=fixed, " + asks);
    CHECK(page.room("a").width() == Approx(page.room("wider").width()));
  }
}

TEST_CASE("circles have one size, and two edges on one track meet theirs well inside its rim") {
  const PageReport page("a -- b -- c -- a; c -- d -- e -- c; b -- e; b -- f -- g -- b; e -- g -- h -- e");
  for (const auto& vertex : page.figure["vertices"])
    CHECK(page.room(vertex["id"]).width() == Approx(page.room("a").width()));
  for (const int edge : {5, 10}) {
    const Spot off = route_on(page, edge).front() - middle_of(page, "e");
    CHECK(std::min(std::abs(off.x), std::abs(off.y)) < 0.28 * page.room("e").width());
  }
}

TEST_CASE("members are centred in their frame, whatever its title") {
  const PageReport page = boxes("s -> a -> b; group g [label=\"A title that is long\"] { a; b }");
  CHECK(middle_of(page, "a").x == Approx(page.frame(0).center().x).margin(0.1));
}

TEST_CASE("groups, their members and components keep their written order") {
  CHECK(are_in_a_row(flowing("group A { a }; group B { b }; group C { c; d; e }; f"), {"a", "b", "c", "d", "e"}));
}

TEST_CASE("ordering, end ranks and edges within a rank mean what they do in dot") {
  const auto dot = [](const std::string& body) { return PageReport("digraph { " + body + " }"); };
  const PageReport out = dot("ordering=out; r -> a; r -> b; r -> c; a -> z; c -> z; b -> y; y -> x");
  CHECK((out.at("a").x < out.at("b").x && out.at("b").x < out.at("c").x));
  const PageReport in = dot("z [ordering=in]; s -> a; s -> c; c -> z; b -> z; a -> z");
  CHECK((in.at("c").x < in.at("b").x && in.at("b").x < in.at("a").x));
  CHECK(are_in_a_row(dot("0 -> 1 -> 2 -> 3; 2 -> 4; 1 -> 5; 0 -> 6; {rank=same; 3; 4; 5; 6}"), {"3", "4", "5", "6"}));
  CHECK(are_in_a_row(dot("{rank=same; b; a}; a -> b; s -> {b, a} -> t"), {"a", "b"}));

  const std::string chain = "a -> b -> c -> d; a -> x; q -> d; ";
  const PageReport ends = dot(chain + "{rank=min; q} {rank=max; x}");
  CHECK((ends.at("q").y == ends.at("a").y && ends.at("x").y == ends.at("d").y));
  CHECK(ends.messages.empty());
  const PageReport alone = dot(chain + "{rank=source; q} {rank=sink; x}");
  CHECK((middle_of(alone, "q").y > middle_of(alone, "a").y && middle_of(alone, "x").y < middle_of(alone, "d").y));
  const PageReport tree = dot("r -> a -> b -> c; r -> x; {rank=max; x}");
  CHECK(tree.at("x").y == tree.at("c").y);
}

TEST_CASE("no edge goes round the figure to save one crossing, unless crossings are forbidden") {
  std::string text = "s -> {l, m, r}; {l, m, r} -> t; l -> r; l -> m [stroke=invisible]; ";
  for (const char* leaf : {"a", "b", "c", "d"}) text += fmt::format("s -> {0}1 -> {0}2 -> t; ", leaf);
  const PageReport page = flowing(text, "forks=apart");
  for (int edge = 0; edge < size_of(page.figure["edges"]); ++edge) {
    const std::vector<Spot> route = route_on(page, edge);
    const Rect ends = rect_between(route.front(), route.back());
    for (const Spot spot : route) CHECK(std::max(ends.low.x - spot.x, spot.x - ends.high.x) < page.size().x / 2);
  }
  CHECK(flowing(text, "forks=apart, crossings=forbid").count("crossings") == 0);
}

TEST_CASE("a bus is drawn once, and an edge that crosses it gives way") {
  const auto ink = [](const Scene& scene) {
    double length = 0;
    for (const Path& path : scene.paths) {
      for (int i = 1; i < size_of(path.points); ++i) length += length_of(path.points[i].at - path.points[i - 1].at);
    }
    return length;
  };
  const Scene bus = laid_out("graph [layout=directed, color=none] { {a, b} -> {x, y} [stroke=dashed] }").scene();
  const auto span = [&](int edge) { return bus.routes[EdgeId(edge)].back() - bus.routes[EdgeId(edge)].front(); };
  CHECK(ink(bus) == Approx(2 * length_of(span(0)) + std::abs(span(1).x)).margin(0.1));

  const std::string crossed = R"(r [at=(1, 4)]; a [at=(0, 0)]; b [at=(3, 0)]; p [at=(2, 4)]; q [at=(2, 0)]
    r -> a [via={(1, 2), (0, 2)}]; r -> b [via={(1, 2), (3, 2)}]; p -> q [via={(2, 1)}] })";
  const std::string head = "graph [layout=fixed, source=top, forks=joined, edition=3, color=none";
  CHECK(laid_out(head + "] {" + crossed).scene().paths.size() ==
        laid_out(head + ", crossings=plain] {" + crossed).scene().paths.size() + 1);
}

TEST_CASE("only lines that can be seen get a colour, and none in a foreign file that has its own") {
  const auto has_our_colors = [](const std::string& text, const std::string& options = "") {
    return contains(draw({.inputs = {{.content = text}}, .overrides = options}).output, "0072B2");
  };
  CHECK(!has_our_colors("graph [layout=directed] { r -> {a, b}; a -> {c, d}; b -> {e, f} }"));
  CHECK(has_our_colors("digraph { a -> b -> c [color=black] }"));
  for (const std::string own : {"style=bold", "color=red"}) {
    CHECK(!has_our_colors("digraph { a -> b -> c; c -> d [" + own + "] }"));
    CHECK(has_our_colors("digraph { a -> b -> c; c -> d [" + own + "] }", "color=cover"));
  }
}

TEST_CASE("a figure with a bus keeps it when it is folded or staggered") {
  for (const auto& [statements, options] :
       {std::pair("first -> second -> {left, right} -> third -> fourth -> fifth -> sixth",
                  "source=left, width=6cm, fold"),
        std::pair("first -> {alphabet, boulevard, cathedral, dandelion, evergreen} -> last", "width=6cm")}) {
    const PageReport page = boxes(statements, options);
    CHECK(page.messages.empty());
    CHECK(contains(
        as_few(fmt::format("graph [layout=directed] {{ every vertex [shape=box]; {} }}", statements), true, options),
        "forks=joined"));
  }
}

TEST_CASE("an edge that does not show bends, and the others stay straight") {
  const PageReport page("digraph { s:s -> a:n; a:s -> b:n; b:s -> t:n; s:s -> t:n [style=invis] }");
  for (const int edge : {0, 1, 2}) CHECK(route_on(page, edge).size() == 2);
}

TEST_CASE("of equally few arrows that could return, those do that lead back towards the source") {
  const PageReport page("graph [layout=directed] { s -> a -> b -> c -> y; s -> x -> y -> z -> x }");
  CHECK(page.at("x").y > page.at("y").y);
}

TEST_CASE("a label that is a little long for a circle gets one among circles") {
  const PageReport page("c [label=$n+1$]; a -- b -- c");
  CHECK(page.room("c").width() == Approx(page.room("a").width()));
  CHECK(page.room("c").height() == Approx(page.room("c").width()));
}

TEST_CASE("in a bushy tree, a box does not grow with one that happens to stand below it") {
  const PageReport page("tree [layout=directed] { r(a, \"rather wide\", b(c, d, e)); every vertex [shape=box] }");
  CHECK(page.room("r").width() < page.room("rather wide").width() / 2);
}

}  // namespace
}  // namespace fewlines::testing
