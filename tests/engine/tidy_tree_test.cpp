// Ordinary trees, in layout=directed.
#include <algorithm>
#include <array>
#include <map>

#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace fewlines {
namespace {

using testing::Checked;

TEST_CASE("a tree has a row for each level, its children in order, and its parents centred") {
  Random random(51);
  for (int round = 0; round < 200; ++round) {
    testing::Pairs edges = testing::random_tree(2 + round % 50, random);
    random.shuffle(edges);
    const Checked drawn(testing::arrows_of(edges),
                        round % 2 == 0 ? "layout=directed, forks=joined" : "layout=directed, forks=apart");
    std::map<int, std::vector<Point>> children;
    for (const auto& [parent, child] : edges) children[parent].push_back(drawn.at(std::to_string(child)));
    for (const auto& [parent, places] : children) {
      CHECK(std::ranges::is_sorted(places, {}, &Point::x));
      CHECK(std::abs(places.front().x + places.back().x - 2 * drawn.at(std::to_string(parent)).x) <= 1);
    }
    const Drawing& grid = drawn.laid_out.grid();
    for (const Edge& edge : drawn.figure.edges)
      CHECK(grid.vertices[edge.source].low.y - grid.vertices[edge.target].low.y == (round % 2 == 0 ? 2 : 1));
    CHECK(drawn["crossings"] == 0);
  }
}

TEST_CASE("subtrees slide together, and small ones are spread evenly between large ones") {
  const Checked nested("tree [layout=directed] { r(a(b(c, d, e, f, g)), h) }");
  CHECK(nested.at("h").x - nested.at("a").x == 2);
  const Checked spread("tree { r(a(1, 2, 3, 4, 5, 6), m, n, z(7, 8, 9, 10, 11, 12)) }");
  CHECK(spread.at("m").x - spread.at("a").x == 4);
  CHECK(spread.at("n").x - spread.at("m").x == 4);
  CHECK(spread.at("z").x - spread.at("n").x == 4);
}

TEST_CASE("an empty place keeps an only child on its side") {
  const Checked drawn("tree { r(a(, b), c(d, )) }");
  CHECK(drawn.laid_out.layout == Layout::directed);
  CHECK(drawn.figure.vertices.size() == 5);
  CHECK(drawn.at("b").x > drawn.at("a").x);
  CHECK(drawn.at("d").x < drawn.at("c").x);
}

TEST_CASE("children read from the left or from the top, whatever the source") {
  for (const std::string side : {"top", "bottom", "left", "right"}) {
    const Checked drawn("tree { r(a, b, c, d) }", "source=" + side);
    const Heading order = heading_between(drawn.at("a"), drawn.at("d"));
    CHECK(order == (side == "top" || side == "bottom" ? Heading::east : Heading::south));
  }
}

TEST_CASE("a joined fork is one trunk and one bar, and forks apart leave the parent singly") {
  const std::string text = "tree { r(a, b, c, d, e) }";
  CHECK(Checked(text)["segments"] == 6);
  CHECK(Checked(text, "forks=apart")["bends"] == 4);
  CHECK(Checked("r -> {a, b}", "layout=directed")["bends"] == 2);
}

TEST_CASE("a tree whose arrows lead to its root has the root last") {
  const Checked drawn("{a, b} -> c; {c, d} -> r", "layout=directed");
  CHECK(drawn.laid_out.trees.has_value());
  CHECK(drawn.at("r").y == 0);
  CHECK(drawn.at("c").y == drawn.at("d").y);
}

TEST_CASE("a line pulls a parent over one child") {
  const Checked drawn("tree { r(a(x, y), b, c, d); line: r, a, y }");
  CHECK(drawn.laid_out.trees.has_value());
  CHECK(drawn.at("y").x == drawn.at("r").x);
}

TEST_CASE("a tree block with a later edge keeps its children in order") {
  const Checked looped("tree { r(a, b, c, d); a -- a }");
  CHECK(std::ranges::is_sorted(std::array{looped.at("a").x, looped.at("b").x, looped.at("c").x, looped.at("d").x}));
  const Checked linked("tree [layout=directed] { r(a(x, y), b(z, w)); y -> z [advance=false] }");
  CHECK(std::ranges::is_sorted(std::array{linked.at("x").x, linked.at("y").x, linked.at("z").x, linked.at("w").x}));
}

TEST_CASE("asking for forks makes a tree block directed") {
  CHECK(Checked("tree [forks=joined] { r(a, b) }").laid_out.layout == Layout::directed);
  CHECK(Checked("tree { r(a, b) }").laid_out.layout == Layout::upward);
}

TEST_CASE("a very deep tree needs no deep stack") {
  const Checked drawn(testing::arrows_of(testing::path(30'000)), "layout=directed");
  CHECK(drawn["segments"] == 1);
}

}  // namespace
}  // namespace fewlines
