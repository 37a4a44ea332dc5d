// Our estimates against the boxes that TeX itself measures.
#include <fmt/core.h>

#include <sstream>

#include "base/text.hpp"
#include "emit/tikz.hpp"
#include "latex/document.hpp"
#include "support/catch.hpp"
#include "support/drawn.hpp"
#include "support/tex.hpp"
#include "syntax/read.hpp"
#include "text/tex_text.hpp"
#include "text/typeset.hpp"

namespace fewlines {
namespace {

constexpr std::string_view reporting = R"(\usepackage{amsmath,amssymb,tikz}
  \newwrite\lengths\immediate\openout\lengths=lengths.txt
  \newcommand\report[1]{\immediate\write\lengths{\the#1}})";
constexpr std::string_view measuring_nodes = R"(
  \newcommand\reportx[2]{\pgfextractx{\dimen0}{\pgfpointanchor{#1}{#2}}\report{\dimen0}}
  \newcommand\reporty[2]{\pgfextracty{\dimen0}{\pgfpointanchor{#1}{#2}}\report{\dimen0}}
  \newcommand\measure[1]{\reportx{#1}{west}\reporty{#1}{south}\reportx{#1}{east}\reporty{#1}{north}})";

/// Runs TeX on a body that writes lengths with \report.
std::istringstream lengths_reported(std::string_view preamble, const std::string& body) {
  const testing::TemporaryFolder folder;
  const testing::RunResult run = testing::run_tex(
      folder,
      fmt::format("\\documentclass{{article}}{}{}\\begin{{document}}\n{}\\end{{document}}", reporting, preamble, body));
  INFO(run.out);
  REQUIRE(run.status == 0);
  return std::istringstream(replaced(folder.read("lengths.txt"), "pt", ""));
}

TEST_CASE("an ordinary label suits its room in Computer Modern and in Latin Modern, so TeX need not run again") {
  const std::string family = GENERATE("\\rmfamily", "\\fontencoding{T1}\\fontfamily{lmr}");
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

  for (const auto& [label, size] : samples) {
    Extent box;
    REQUIRE(lengths >> box.width >> box.height >> box.depth);
    MeasuredMetrics metrics("");
    metrics.extent_of({{label}, size});
    INFO(label.content << " at " << size << "pt in " << family);
    CHECK(suits(metrics.specimens().at(0).assumed, box));
  }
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
  for (Vertex& vertex : drawn.figure.vertices) vertex.appearance.edit().label = testing::random_label(random);
  for (Edge& edge : drawn.figure.edges)
    edge.appearance.edit().label = edge.appearance->label.value_or(testing::random_label(random));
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

void check_apart(const Figure& figure, const Scene& scene, std::istream& lengths) {
  std::vector<Measured> boxes;
  for (const Node& node : scene.nodes) boxes.push_back(read_box(node, scene, lengths));
  for (const Node& label : scene.labels) boxes.push_back(read_box(label, scene, lengths));
  double nearest = 1;
  for (int i = 0; i < size_of(boxes); ++i) {
    for (int j = 0; j < i; ++j) nearest = std::min(nearest, distance(boxes[i], boxes[j]));
  }
  CHECK(nearest > 0.3);
  for (const EdgeId edge : scene.routes.ids()) {
    const std::vector<Spot>& route = scene.routes[edge];
    for (int i = 1; i < size_of(route); ++i) {
      const Measured piece{rect_between(route[i - 1], route[i]), false};
      for (int box = 0; box < size_of(boxes); ++box) {
        const bool is_own = (i == 1 && box == figure.edges[edge].source.index) ||
                            (i + 1 == size_of(route) && box == figure.edges[edge].target.index);
        if (!is_own) nearest = std::min(nearest, distance(piece, boxes[box]));
      }
    }
  }
  CHECK(nearest > 0.3);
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
  std::istringstream lengths = lengths_reported(measuring_nodes, body);
  for (const auto& [text, scene] : figures) {
    INFO(text);
    check_apart(read_few(text).at(0), scene, lengths);
  }
}

/// A random graph in which most things are labelled by a macro that fewlines knows nothing of.
std::string with_macro_labels(Random& random) {
  const auto macro = [&] {
    const std::array sizes{1 + random.below(70), random.below(25), random.below(15)};
    return fmt::format(" [label={{\\blob{{{}}}{{{}}}{{{}}}}}]", sizes[0], sizes[1], sizes[2]);
  };
  const std::string plain = testing::random_graph(random);
  std::string text;
  for (const std::string_view line : split(plain, '\n')) {
    const bool is_bare_edge = contains(line, " -") && !contains(line, "[");
    if (line != "}") text.append(line).append(is_bare_edge && random.one_in(3) ? macro() : "").append("\n");
  }
  const Figure figure = read_few(plain).at(0);
  for (const Vertex& vertex : figure.vertices) text += random.one_in(3) ? "" : vertex.name + macro() + "\n";
  text += "tikz: {";
  for (const Vertex& vertex : figure.vertices) text += fmt::format("\\measure{{{}}}", vertex.name);
  return text + "\\measurelabels}\n}\n";
}

TEST_CASE("in a paper, 200 random graphs labelled by macros of random size overlap nothing in TeX's boxes", "[tex]") {
  Random random(5);
  const testing::Document here;
  std::vector<std::string> texts;
  std::string body;
  for (int i = 0; i < 200; ++i) {
    here.write(fmt::format("{}.few", i), texts.emplace_back(with_macro_labels(random)));
    body += fmt::format("\\sbox0{{\\fewlinesinput[effort=0]{{{}.few}}}}\n", i);
  }
  here.write_main(body, std::string(reporting) + std::string(measuring_nodes) + R"(\textwidth=3000pt \textheight=3000pt
    \newcommand\blob[3]{\rule[-#3pt]{#1pt}{\dimexpr#2pt+#3pt}}
    \newcounter{labels}\tikzset{every fewlines label/.style={/utils/exec=\stepcounter{labels}, alias=L\thelabels}}
    \newcommand\measurelabels{\ifnum\value{labels}>0 \foreach\n in {1,...,\thelabels}{\measure{L\n}}\fi
      \setcounter{labels}{0}})");
  REQUIRE(here.shell("for run in 1 2; do pdflatex -interaction=batchmode main && fewlines --tex main || exit; done")
              .status == 0);
  REQUIRE(testing::is_clean(here.tex()));

  std::istringstream lengths(replaced(here.read("lengths.txt"), "pt", ""));
  std::istringstream list(here.read("main.fewlines"));
  for (const std::string& text : texts) {
    INFO(text);
    std::string request;
    while (request.empty() || request.starts_with("asked")) REQUIRE(std::getline(list, request));
    MeasuredMetrics metrics(split(request, '.').back());
    const testing::Drawn drawn = testing::laid_out(text);
    check_apart(drawn.figure, drawn.scene(metrics), lengths);
  }
}

}  // namespace
}  // namespace fewlines
