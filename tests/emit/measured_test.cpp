// Our estimates against the boxes that TeX itself measures.
#include <fmt/core.h>

#include <sstream>

#include "base/text.hpp"
#include "emit/tikz.hpp"
#include "support/catch.hpp"
#include "support/drawn.hpp"
#include "support/tex.hpp"
#include "text/tex_text.hpp"
#include "text/typeset.hpp"

namespace fewlines {
namespace {

/// Runs TeX on a body that writes lengths with \report.
std::istringstream lengths_reported(const std::string& preamble, const std::string& body) {
  const testing::TemporaryFolder folder;
  const testing::RunResult run =
      testing::run_tex(folder, R"(\documentclass{article}\usepackage{amsmath,amssymb,tikz}
    \newwrite\lengths\immediate\openout\lengths=lengths.txt
    \newcommand\report[1]{\immediate\write\lengths{\the#1}})" +
                                   preamble + "\\begin{document}\n" + body + "\\end{document}");
  INFO(run.out);
  REQUIRE(run.status == 0);
  return std::istringstream(replaced(folder.read("lengths.txt"), "pt", ""));
}

TEST_CASE("the estimate of a label is an upper bound on TeX's box, and a close one") {
  const std::string family = GENERATE("\\rmfamily", "\\sffamily", "\\fontencoding{T1}\\fontfamily{lmr}");
  Random random(3);
  std::vector<std::pair<Text, double>> samples;
  std::string body;
  MissingCharacters missing;
  for (int i = 0; i < 900; ++i) {
    const Text label = testing::random_label(random);
    const std::string tex = to_tex(label, missing);
    if (tex.find("\\\\") != std::string::npos) continue;
    samples.emplace_back(label, random.pick(std::array{5, 7, 8, 9, 10, 12}));
    body += fmt::format(
        "\\sbox0{{{}\\fontsize{{{}}}{{12}}\\selectfont {}}}\\report{{\\wd0}}\\report{{\\ht0}}\\report{{\\dp0}}\n",
        family, samples.back().second, tex);
  }
  std::istringstream lengths = lengths_reported("", body);
  const double slack = 0.2;  // a tenth of the least gap around a label
  double estimated = 0;
  double real = 0;
  for (const auto& [label, size] : samples) {
    Extent box;
    REQUIRE(lengths >> box.width >> box.height >> box.depth);
    const Extent estimate = typeset({label}, size).extent;
    INFO(label.content << " at " << size << "pt in " << family);
    CHECK(estimate.width >= box.width - slack);
    CHECK(estimate.height >= box.height - slack);
    CHECK(estimate.depth >= box.depth - slack);
    estimated += estimate.width;
    real += box.width;
  }
  CHECK(estimated < 1.25 * real);
}

struct Measured {
  Rect rect;
  bool round;
};

/// Positive if the two are apart.
double distance(const Measured& a, const Measured& b) {
  const auto core = [](const Measured& m) { return m.round ? Rect{m.rect.center(), m.rect.center()} : m.rect; };
  const auto radius = [](const Measured& m) { return m.round ? m.rect.width() / 2 : 0; };
  const Spot before = core(a).low - core(b).high;
  const Spot after = core(b).low - core(a).high;
  return length_of({std::max({before.x, after.x, 0.0}), std::max({before.y, after.y, 0.0})}) - radius(a) - radius(b);
}

Scene labelled_scene(const std::string& text, Random& random) {
  testing::Drawn drawn = testing::laid_out(text);
  for (Vertex& vertex : drawn.figure.vertices) vertex.appearance.label = testing::random_label(random);
  for (Edge& edge : drawn.figure.edges)
    edge.appearance.label = edge.appearance.label.value_or(testing::random_label(random));
  Scene scene = drawn.scene();
  for (int i = 0; i < size_of(scene.labels); ++i) scene.labels[i].name = fmt::format("label-{}", i);
  std::string statements;
  for (const Node& node : scene.nodes) statements += fmt::format("\\measure{{{}}}", node.name);
  for (const Node& label : scene.labels) statements += fmt::format("\\measure{{{}}}", label.name);
  scene.tikz = {statements};
  return scene;
}

Measured read_box(const Node& node, const Scene& scene, std::istream& lengths) {
  const Paint paint = paint_of(node.styling, scene);
  Measured box{{}, paint.shape == Contour::circle};
  REQUIRE(lengths >> box.rect.low.x >> box.rect.low.y >> box.rect.high.x >> box.rect.high.y);
  // TikZ enlarges a node whose text does not fit.
  if (paint.size) {
    const double rims = paint.line_width.value_or(0) * (paint.doubled ? 3.5 : 2) + 0.1;
    CHECK(box.rect.width() <= paint.size->x + rims);
    CHECK(box.rect.height() <= paint.size->y + rims);
  }
  return box;
}

void check_apart(const Scene& scene, std::istream& lengths) {
  std::vector<Measured> boxes;
  for (const Node& node : scene.nodes) boxes.push_back(read_box(node, scene, lengths));
  for (const Node& label : scene.labels) boxes.push_back(read_box(label, scene, lengths));
  double nearest = 1;
  for (int i = 0; i < size_of(boxes); ++i) {
    for (int j = 0; j < i; ++j) nearest = std::min(nearest, distance(boxes[i], boxes[j]));
  }
  CHECK(nearest > 0.3);
  for (const Path& path : scene.paths) {
    const double wire = paint_of(path.styling, scene).line_width.value_or(0) / 2;
    for (int i = 1; i < size_of(path.points); ++i) {
      const Spot from = path.points[i - 1].at;
      const Spot to = path.points[i].at;
      // Its ends touch its own vertices.
      const Spot trim = direction(from, to) * (wire + 0.5);
      const Measured piece{grown(united({from + trim, from + trim}, {to - trim, to - trim}), wire), false};
      for (const Measured& box : boxes) nearest = std::min(nearest, distance(piece, box));
    }
  }
  CHECK(nearest > 0);
}

TEST_CASE("on a square, stars and 200 random graphs with random labels, the boxes that TeX measures overlap nothing") {
  Random random(4);
  std::vector<std::pair<std::string, Scene>> figures;
  std::string body;
  Warnings warnings;
  std::vector<std::string> texts{R"(a -- b -- c -- d; d -- a [label=$\rule{4cm}{1mm}$])", "hub -- {1, 2, 3, 4}",
                                 "hub -- {1, 2, 3, 4, 5, 6, 7, 8, 9}"};
  for (int i = 0; i < 200; ++i) texts.push_back(testing::random_graph(random));
  for (const std::string& text : texts) {
    figures.emplace_back(text, labelled_scene(text, random));
    body += fmt::format("\\sbox0{{{}}}\n", to_tikz(figures.back().second, warnings));
  }
  CHECK(warnings.empty());
  std::istringstream lengths = lengths_reported(R"(
    \newcommand\reportx[2]{\pgfextractx{\dimen0}{\pgfpointanchor{#1}{#2}}\report{\dimen0}}
    \newcommand\reporty[2]{\pgfextracty{\dimen0}{\pgfpointanchor{#1}{#2}}\report{\dimen0}}
    \newcommand\measure[1]{\reportx{#1}{west}\reporty{#1}{south}\reportx{#1}{east}\reporty{#1}{north}})",
                                                body);
  for (const auto& [text, scene] : figures) {
    INFO(text);
    check_apart(scene, lengths);
  }
}

}  // namespace
}  // namespace fewlines
