#include "paper/page/fields.hpp"

#include "cli/workspace.hpp"
#include "support/drawn.hpp"
#include "support/graphs.hpp"

namespace fewlines::testing {
namespace {

std::string random_fields(Random& random, int depth) {
  std::string text = "<";
  for (int count = 1 + random.below(4); count > 0; --count) {
    text += depth > 0 && random.one_in(3) ? random_fields(random, depth - 1) : std::string(1 + random.below(12), 'm');
    text += random.pick(std::vector<std::string>{"", "", " [align=left]", " [align=right]", " [columns=2]", " [rows=2]",
                                                 " [rules=none]"});
    text += count == 1 ? ">" : random.one_in(2) ? "; " : " | ";
  }
  return text;
}

TEST_CASE("the texts of fields lie within their vertex, and apart") {
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    const std::string shape = random.pick(std::vector<std::string>{"box", "rounded", "ellipse", "diamond"});
    const std::string text = "a [shape=" + shape + ", fields=" + random_fields(random, 2) + "]; a -- {b, c, d, e, f}";
    INFO(text);
    const Scene scene = laid_out(text).scene();
    const Node& vertex = scene.nodes[scene.vertices[VertexId(0)]];
    const Rect outline = inked_room(vertex, scene) + vertex.at;
    REQUIRE(!scene.labels.empty());
    for (const Node& label : scene.labels) {
      const Rect room = label.text_room + label.at;
      REQUIRE(united(outline, room).size() == outline.size());
      for (const Node* other = scene.labels.data(); other != &label; ++other) {
        const Rect beside = other->text_room + other->at;
        REQUIRE(std::max({room.low.x - beside.high.x, beside.low.x - room.high.x, room.low.y - beside.high.y,
                          beside.low.y - room.high.y}) > 0);
      }
    }
  }
}

TEST_CASE("a rule between fields is drawn once, from outline to outline") {
  const Scene scene = laid_out("a [fields=<title [columns=2]; l [align=left] | r>]").scene();
  REQUIRE(scene.paths.size() == 2);
  const double width = paint_of(scene.nodes[SceneNodeId(0)].styling, scene).size.value_or(Spot()).x;
  CHECK(length_of(scene.paths[1].points[1].at - scene.paths[1].points[0].at) == Approx(width));
  CHECK(scene.labels.at(1).anchor == Anchor::base_west);
  CHECK(scene.labels[1].at.y == Approx(scene.labels.at(2).at.y));
}

TEST_CASE("slips in fields are errors") {
  CHECK(holds(messages_for("a [fields=<x y>]"), "1:14: error: expected |, ; or >"));
  CHECK(holds(messages_for("a [fields=\"x|y\"]"), "fields stand between < and >"));
  CHECK(holds(messages_for("a [label=<x>]"), "only fields stand between < and >"));
  CHECK(holds(messages_for("a [fields=<x [rows=0]>]"), "a span is a whole number"));
  CHECK(holds(messages_for("a [fields=" + std::string(5000, '<')), "nest too deeply"));
  CHECK(holds(messages_for("a; step { a [fields=<x>] }"), "a step cannot change"));
}

}  // namespace
}  // namespace fewlines::testing
