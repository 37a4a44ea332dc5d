#include <numeric>

#include "engine/grid/align.hpp"
#include "engine/grid/chords.hpp"
#include "engine/grid/tighten.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace fewlines::testing {
namespace {

std::pair<int, int> extent_of(const Checked& checked) { return {checked["width"], checked["height"]}; }

TEST_CASE("paths, cycles, ladders and grids come out as such, with no slack") {
  const std::string effort = GENERATE("effort=0", "effort=3");
  const auto [rows, columns] = GENERATE(table<int, int>({{1, 7}, {2, 2}, {2, 9}, {3, 3}, {4, 6}}));
  const Checked drawn(text_of(grid(rows, columns)), effort);
  CHECK(extent_of(drawn) == std::pair(columns - 1, rows - 1));
  CHECK(drawn["segments"] == (rows == 1 ? 1 : rows + columns));
  CHECK(drawn["bends"] == 0);
}

TEST_CASE("a long cycle is no ribbon") {
  const Checked ring(text_of(cycle(GENERATE(100, 3000))));
  CHECK(total_length(ring.laid_out.drawing) == ring.figure.edges.size());
  CHECK(ring["width"] < 4 * ring["height"]);
}

TEST_CASE("large trees take little area") {
  Pairs caterpillar = path(500);
  for (int i = 0; i < 500; ++i) caterpillar.emplace_back(i, 500 + i);
  for (const Pairs& edges : {caterpillar, binary_tree(1023)}) {
    const Checked tree(text_of(edges), "effort=0");
    CHECK((tree["width"] + 1) * (tree["height"] + 1) < 6 * size_of(edges));
  }
}

TEST_CASE("tightening in slabs keeps all separations, and never costs more") {
  const int count = GENERATE(5'000, 14'000);
  Random random(1);
  std::vector<int> positions(count);
  std::vector<int> items(count);
  std::iota(items.begin(), items.end(), 0);
  random.shuffle(items);
  std::vector<int> pull(count);
  std::vector<Separation> separations;
  for (int i = 0; i < count; ++i) {
    positions[items[i]] = 3 * i;
    for (int k = 0; k < 2 && i > 0; ++k) {
      const int low = items[i - 1 - random.below(std::min(i, random.one_in(50) ? count : 40))];
      separations.push_back({low, items[i], 1 + random.below(2)});
      --pull[low];
      ++pull[items[i]];
    }
  }
  const auto cost = [&] {
    return std::inner_product(pull.begin(), pull.end(), positions.begin(), 0LL) + std::ranges::max(positions) -
           std::ranges::min(positions);
  };
  const long long at_first = cost();
  for (int round = 0; round < 3; ++round) {
    const long long before = cost();
    tighten(positions, pull, separations, 1, round);
    CHECK(cost() <= before);
    CHECK(std::ranges::all_of(separations, [&](const Separation& separation) {
      return positions[separation.high] - positions[separation.low] >= separation.steps;
    }));
  }
  CHECK(4 * cost() < at_first);
}

TEST_CASE("the vertices of a straight run are spaced evenly") {
  const Checked drawn(text_of(grid(2, 7)) + "0 -- a -- m -- b -- 6; line: a, m, b; line: 7, 0, a; line: 13, 6, b");
  const Point a = drawn.at("a");
  const Point b = drawn.at("b");
  CHECK(drawn.at("m") * 2 == a + b);
}

TEST_CASE("components are packed to a shape that suits a page") {
  std::string text;
  for (int i = 0; i < 36; ++i) text += "v" + std::to_string(i) + "\n";
  const auto [width, height] = extent_of(Checked(text));
  CHECK(width >= height);
  CHECK(width <= 3 * height);
}

/// Recurses once for each chord.
int most_compatible(const FacePorts& face, std::vector<Chord> chords) {
  if (chords.empty()) return 0;
  const Chord last = chords.back();
  chords.pop_back();
  const int without = most_compatible(face, chords);
  std::erase_if(chords, [&](Chord chord) { return !face.compatible(last, chord); });
  return std::max(without, 1 + most_compatible(face, chords));
}

TEST_CASE("the chords of a face are the most that are compatible") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    FacePorts face{{0}, round % 2 == 0 ? 4 : -4};
    for (int ports = 2 + random.below(10); ports > 0; --ports)
      face.levels.push_back(face.levels.back() + random.below(4) - 1);
    const int lap = size_of(face.levels);
    std::vector<Chord> possible;
    for (int from = 0; from < lap; ++from) {
      for (int to = from + 1; to < (face.rotation < 0 ? from + lap : lap); ++to) {
        if (face.level(to) == face.level(from) + 2) possible.push_back({from, to});
      }
    }
    CAPTURE(face.levels, face.rotation);
    const Chords found = most_chords(face, 200);
    REQUIRE(found.proven_most);
    REQUIRE(size_of(found.chosen) == most_compatible(face, possible));
  }
}

TEST_CASE("alignment lines up as many pairs as any lengths of a polygon's sides do") {
  Random random(2);
  for (int polygons = 0; polygons < 60;) {
    std::vector<Heading> headings{Heading::east};
    int rotation = 0;
    for (int sides = 6 + random.below(5); sides > 0; --sides) {
      const int turn = random.below(3) - 1;
      rotation += turn;
      headings.push_back(turned_right(headings.back(), turn));
    }
    if (rotation != 4) continue;
    ++polygons;
    headings.pop_back();
    Lattice lattice;
    lattice.nodes.resize(size_of(headings), {.is_point_vertex = true});
    for (int i = 0; i < size_of(headings); ++i)
      lattice.link(NodeId(i), headings[i], NodeId((i + 1) % size_of(headings)));
    CAPTURE(headings);
    REQUIRE(align(lattice) == most_alignments(headings, 6));
  }
}

TEST_CASE("aligned drawings are valid, and have no fewer alignments") {
  Random random(3);
  int gained = 0;
  for (int round = 0; round < 60; ++round) {
    const std::string text = text_of(random_connected(6 + random.below(15), random.below(6), 4, false, random));
    const int more = Checked(text, "effort=0, align")["alignments"] - Checked(text, "effort=0")["alignments"];
    CAPTURE(text);
    REQUIRE(more >= 0);
    gained += more;
  }
  CHECK(gained > 0);
}

}  // namespace
}  // namespace fewlines::testing
