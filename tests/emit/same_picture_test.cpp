// SVG beside PDF: their lines, their glyphs and their descriptions.
#include <fmt/core.h>

#include <regex>
#include <set>

#include "base/random.hpp"
#include "base/text.hpp"
#include "latex/document.hpp"
#include "support/catch.hpp"

namespace fewlines::testing {
namespace {

std::vector<std::string> captured(const std::string& text, const std::string& pattern) {
  const std::regex expression(pattern);
  return {std::sregex_token_iterator(text.begin(), text.end(), expression, 1), {}};
}

std::string svg_of(const std::string& source) {
  const RunResult drawn = Workspace().fewlines({"--format", "svg"}, source);
  CHECK(drawn.err.empty());
  return drawn.out;
}

TEST_CASE("an SVG carries the glyphs that it uses, and no others") {
  const std::string svg = svg_of(R"(a [label="abba"]; b [label=$\sqrt{a^a}$])");
  const std::vector<std::string> defined = captured(svg, R"re(<path id="([^"]+))re");
  const std::vector<std::string> used = captured(svg, R"re(href="#([^"]+))re");
  CHECK(defined.size() == 5);
  CHECK(std::set(defined.begin(), defined.end()) == std::set(used.begin(), used.end()));
  CHECK(captured(svg, R"re(fill-opacity="0">([^<]+))re") == std::vector<std::string>{"abba", "√(a^a)"});
}

TEST_CASE("other scripts are left to the reader's fonts, in whole words or lines") {
  const std::string svg = svg_of(
      R"(a [label="Привет, мир"]; b [label="שלום abc def ghi"]; c [label=$x_{да} + y$]; d [label="καλό βράδυ"])");
  CHECK(captured(svg, R"re(<text[^>]*font-size[^>]*>([^<]+))re") ==
        std::vector<std::string>{"Привет, мир", "שלום abc def ghi", "да", "καλό βράδυ"});
}

TEST_CASE("wrapped labels have the same lines in SVG and in a PDF", "[tex]") {
  const std::vector<std::string> words{"a",       "of",       "the",        "graph",    "vertex",
                                       "drawing", "segments", "well-known", "Lombardi", "grid,"};
  Random random(6);
  std::string source;
  for (int i = 0; i < 60; ++i) {
    std::vector<std::string> chosen(5 + random.below(12));
    for (std::string& word : chosen) word = random.pick(words);
    if (i % 2 == 0) chosen[1] = "\\textbf{" + chosen[1] + "}";
    source += fmt::format("graph {{ a [label={}{}{}, text-width={}mm, align={}] }}\n", i % 2 == 0 ? '{' : '"',
                          joined(chosen, " "), i % 2 == 0 ? '}' : '"', 17 + random.below(30),
                          random.pick(std::array{"left", "center", "right"}));
  }
  const Document here;
  REQUIRE(here.fewlines({"-o", "all.pdf"}, source).status == 0);
  const std::string in_pdf = here.run({"pdftotext", "-raw", "all.pdf", "-"}).out;
  CHECK(captured(svg_of(source), R"re(fill-opacity="0">([^<]+))re") == captured(in_pdf, "([^\n\f]+)"));
}

TEST_CASE("wrapped lines are balanced") {
  for (const char* label : {"\"one two three four five six\"", "{one two three four five six}"}) {
    CHECK(captured(svg_of(fmt::format("a [label={}, text-width=33mm]", label)), R"re(fill-opacity="0">([^<]+))re") ==
          std::vector<std::string>{"one two three", "four five six"});
  }
}

constexpr std::string_view described = R"(graph [title=$K_2$, alt="5% {é} #1 \x ^^M <&>"] { a -- b })";
/// In UTF-16, as a PDF has them.
constexpr std::string_view description_code =
    "FEFF003500250020007B00E9007D0020002300310020005C00780020005E005E004D0020003C0026003E";
constexpr std::string_view title_code = "FEFF004B2082";
constexpr std::string_view uncompressed = R"(\pdfobjcompresslevel=0 )";

TEST_CASE("title and alt name and describe an SVG, or each figure of several") {
  const std::string description = "<title>K₂</title><desc>5% {é} #1 \\x ^^M &lt;&amp;&gt;</desc>";
  CHECK(holds(std::string(split(svg_of(std::string(described)), '\n').front()), description));
  CHECK(holds(std::string(split(svg_of(std::string(described) + "\ngraph { c }"), '\n').at(2)), description));
}

TEST_CASE("a PDF with an alt is tagged, by every engine", "[tex]") {
  const Document here;
  for (const std::string engine : {"lualatex", "xelatex", "pdflatex"}) {
    CAPTURE(engine);
    here.write("own.tex", engine == "pdflatex" ? uncompressed : "");
    REQUIRE(
        here.fewlines({"-o", "g.pdf", "--engine", engine, "--preamble", "own.tex"}, std::string(described)).status ==
        0);
    const RunResult structure = here.run({"pdfinfo", "-struct", "g.pdf"});
    CHECK(structure.err.empty());
    CHECK(structure.out.starts_with("Document\n  Figure"));
  }
  CHECK(holds(here.read("g.pdf"), fmt::format("/Alt<{}>/T<{}>", description_code, title_code)));
}

TEST_CASE("in a tagged paper, a picture and a figure of the package are one figure each, and elsewhere just compile",
          "[tex]") {
  const Document here;
  here.write("g.few", described);
  REQUIRE(here.fewlines({"g.few", "-o", "g.tikz"}).status == 0);
  here.write_main(R"(Here \input{g.tikz} and \fewlinesinput{g.few}.)");
  const std::string plain = here.read("main.tex");
  REQUIRE(is_clean(here.tex("-shell-escape")));
  here.write("main.tex", "\\DocumentMetadata{testphase=phase-II, uncompress}" + plain);
  here.tex();
  REQUIRE(is_clean(here.tex()));
  CHECK(captured(here.read("main.pdf"), "/Alt *<(\\w+)>") == std::vector(2, std::string(description_code)));
  CHECK(captured(here.read("main.pdf"), "/T *<(\\w+)>") == std::vector(2, std::string(title_code)));
}

}  // namespace
}  // namespace fewlines::testing
