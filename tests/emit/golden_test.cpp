// After a change to the look, run with FEWLINES_ACCEPT=1 and review the difference in golden/.
#include <cstdlib>
#include <fstream>

#include "emit/svg.hpp"
#include "emit/tikz.hpp"
#include "support/catch.hpp"
#include "support/drawn.hpp"
#include "support/tex.hpp"

namespace fewlines {
namespace {

using testing::drawn_as_written;

const std::vector<std::string> names{"plain", "styled", "crossed", "print", "network"};

std::string golden_path(const std::string& file) { return FEWLINES_SOURCE_DIR "/tests/emit/golden/" + file; }

testing::Drawn golden_figure(const std::string& name) {
  return drawn_as_written(testing::read_file(golden_path(name + ".few")));
}

void check_golden(const std::string& file, const std::string& output) {
  const char* accept = std::getenv("FEWLINES_ACCEPT");
  if (accept != nullptr && std::string_view(accept) == "1")
    std::ofstream(golden_path(file), std::ios::binary) << output;
  INFO(file);
  CHECK(output == testing::read_file(golden_path(file)));
}

TEST_CASE("TikZ and SVG match the golden files") {
  for (const std::string& name : names) {
    const testing::Drawn drawn = golden_figure(name);
    check_golden(name + ".tikz", drawn.tikz());
    check_golden(name + ".svg", to_svg({drawn.scene()}));
  }
}

TEST_CASE("the standalone document has a cropped page for each picture in every engine") {
  const std::string engine = GENERATE("pdflatex", "xelatex", "lualatex");
  std::vector<std::string> pictures;
  pictures.reserve(names.size() + 1);
  for (const std::string& name : names) pictures.push_back(golden_figure(name).tikz());
  pictures.push_back(drawn_as_written("graph {}").tikz());
  const testing::TemporaryFolder folder;
  const testing::RunResult run = testing::run_tex(folder, standalone_document(pictures), engine);
  INFO(run.out);
  REQUIRE(run.status == 0);
  const std::string info = testing::run({"pdfinfo", "main.pdf"}, folder.path()).out;
  CHECK(std::stoi(info.substr(info.find("Pages:") + 6)) == 6);
  // Two steps of 9mm, a vertex and the margins.
  CHECK(std::stod(info.substr(info.find("Page size:") + 10)) == Approx(69).margin(1));
}

TEST_CASE("under lualatex the standalone document finds a font for Cyrillic") {
  const testing::TemporaryFolder folder;
  REQUIRE(testing::run_tex(folder, standalone_document({drawn_as_written("Жук").tikz()}), "lualatex").status == 0);
  CHECK_THAT(testing::pdf_text(folder.path() / "main.pdf"), Catch::Contains("Жук"));
}

TEST_CASE("a picture compiles with latex and dvips") {
  const testing::TemporaryFolder folder;
  const std::string document = R"(\documentclass{article}\usepackage{tikz}\begin{document})" +
                               golden_figure("styled").tikz() + "\\end{document}";
  REQUIRE(testing::run_tex(folder, document, "latex").status == 0);
  CHECK(testing::run({"dvips", "main.dvi"}, folder.path()).status == 0);
}

TEST_CASE("SVG keeps text as text, sets mathematics, and stacks scenes") {
  const Scene scene = drawn_as_written(R"(a -- b; a [label="<b>&\""]; b [label=$\alpha_1 \le x^2$])").scene();
  const std::string svg = to_svg({scene, scene});
  CHECK_THAT(svg, Catch::Contains(">&lt;b&gt;&amp;&quot;<"));
  CHECK_THAT(svg, Catch::Contains(">α₁ ≤ x²<"));
  CHECK(svg.find("\n<g ") != svg.rfind("\n<g "));
  const testing::TemporaryFolder folder;
  for (const std::string& image : {svg, to_svg({drawn_as_written("graph {}").scene()})}) {
    CHECK(testing::run({"rsvg-convert", "-o", "image.png"}, folder.path(), image).status == 0);
  }
}

}  // namespace
}  // namespace fewlines
