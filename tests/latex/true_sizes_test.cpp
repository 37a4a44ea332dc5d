// Labels as TeX measures them, and figures that fit the text.
#include <fmt/core.h>

#include "latex/document.hpp"

namespace fewlines::testing {
namespace {

/// The width of the figure g.few in points is printed after "wide=".
constexpr const char* measured_figure =
    R"(\sbox0{\fewlinesinput{g.few}}\usebox0\typeout{wide=\the\wd0;high=\the\ht0;})";

double number_after(const std::string& log, const std::string& key) {
  const std::size_t start = log.rfind(key);
  REQUIRE(start != std::string::npos);
  return std::stod(log.substr(start + key.size(), 12));
}

/// Two vertices that TikZ enlarges without the program knowing would overlap, and span less than their labels.
void write_two_labels(const Document& here, const std::string& label) {
  here.write("g.few", fmt::format("every vertex [shape=box]; a [label={0}]; b [label={0}]; a -- b", label));
}

TEST_CASE("a macro gets its room after one more run, of which a warning tells", "[tex]") {
  const Document here;
  write_two_labels(here, R"({\thing})");
  here.write_main(measured_figure, R"(\newcommand\thing{\rule{100pt}{5pt}})");
  REQUIRE(here.shell("pdflatex main && fewlines --tex main").status == 0);
  const RunResult estimated = here.tex();
  CHECK(holds(estimated.out, "was drawn for other sizes"));
  CHECK(number_after(estimated.out, "wide=") < 200);
  CHECK(here.fewlines({"--tex", "main", "--check"}).status == 1);
  REQUIRE(is_clean(here.fewlines({"--tex", "main"})));
  const RunResult measured = here.without_program("pdflatex -interaction=nonstopmode main");
  CHECK(is_clean(measured));
  CHECK(number_after(measured.out, "wide=") == Approx(225).margin(5));
  CHECK(here.fewlines({"--tex", "main", "--check"}).status == 0);

  here.write_main(measured_figure, R"(\newcommand\thing{\rule{30pt}{5pt}})");
  const RunResult smaller = here.tex("-shell-escape");
  CHECK(is_clean(smaller));
  CHECK(number_after(smaller.out, "wide=") == Approx(85).margin(5));
}

TEST_CASE("with shell escape, boxes, tables, pictures and other fonts get their room in one run", "[tex]") {
  const auto [label, preamble] = GENERATE(
      table<std::string, std::string>({{R"({\parbox{4cm}{some words}})", ""},
                                       {R"({\begin{tabular}{p{2cm}|l}a & \hspace*{1cm}b\\ c & d\end{tabular}})", ""},
                                       {R"({\includegraphics[width=35mm]{picture.pdf}})", ""},
                                       {"illicitlittlelilies", R"(\renewcommand\familydefault{\ttdefault})"},
                                       {R"({\huge Palatino})", R"(\usepackage{mathpazo})"},
                                       {R"(hooked, style={font=\Huge})", R"(\usepackage{mathptmx})"}}));
  CAPTURE(label);
  const Document here;
  REQUIRE(here.fewlines({"-o", "picture.pdf"}, "x -- y").status == 0);
  write_two_labels(here, label);
  here.write("one.few", fmt::format("a [shape=box, label={}]", label));
  here.write_main(std::string(measured_figure) + R"(\sbox0{\fewlinesinput{one.few}}\typeout{one=\the\wd0;})", preamble);
  const RunResult run = here.tex("-shell-escape");
  CHECK(is_clean(run));
  CHECK(number_after(run.out, "wide=") - 2 * number_after(run.out, "one=") == Approx(11).margin(3));
  CHECK(is_clean(here.tex()));
}

TEST_CASE("a word that TeX finds wider than the text width widens its label", "[tex]") {
  const Document here;
  here.write("g.few", R"(a [shape=box, label={two words\\and \thing{} more}, text-width=20mm])");
  here.write_main(measured_figure, R"(\newcommand\thing{\rule{100pt}{5pt}})");
  CHECK(holds(here.tex("-shell-escape").out, "wider than its text width"));
  const RunResult settled = here.tex();
  CHECK(is_clean(settled));
  CHECK(!holds(settled.out, "Overfull"));
  CHECK(number_after(settled.out, "wide=") == Approx(106).margin(2));
}

TEST_CASE("latexmk runs until the labels have their room", "[tex]") {
  const Document here;
  here.write("latexmkrc", read_file(Workspace::source_dir() / "src/latex/latexmkrc"));
  write_two_labels(here, R"({\thing})");
  here.write_main(measured_figure, R"(\newcommand\thing{\rule{100pt}{5pt}})");
  REQUIRE(here.shell("latexmk -pdf -interaction=nonstopmode main").status == 0);
  CHECK(!holds(here.read("main.log"), "fewlines Warning"));
  CHECK(number_after(here.read("main.log"), "wide=") == Approx(225).margin(5));
}

TEST_CASE("one figure in two places with different sizes settles, and counters count once", "[tex]") {
  const Document here;
  write_two_labels(here, R"({\thing})");
  here.write_main(R"(\newcommand\thing{\stepcounter{things}\rule{20pt}{5pt}}\fewlinesinput{g.few}\par
    \renewcommand\thing{\stepcounter{things}\rule{90pt}{5pt}}\fewlinesinput{g.few} things=\thethings.)",
                  R"(\newcounter{things})");
  CHECK(is_clean(here.tex("-shell-escape")));
  CHECK(holds(here.text(), "things=4."));
  CHECK(is_clean(here.tex()));
  CHECK(here.fewlines({"--tex", "main", "--check"}).status == 0);
}

TEST_CASE("a figure keeps to the text height, and is scaled only where nothing else helps", "[tex]") {
  const Document here;
  here.write("g.few", "graph [rotate=90] { a -- b -- c -- d -- e -- f -- g -- h }");
  here.write_main(measured_figure, R"(\textheight=208pt)");
  const RunResult tight = here.tex("-shell-escape");
  CHECK(is_clean(tight));
  CHECK(number_after(tight.out, "high=") == Approx(158).margin(2));
  here.write_main(measured_figure, R"(\textheight=100pt)");
  const RunResult scaled = here.tex("-shell-escape");
  CHECK(holds(scaled.out, "fit the page"));
  CHECK(number_after(scaled.out, "high=") == Approx(99.9).margin(0.1));
}

TEST_CASE("a figure that fits stays current under other margins, and grows on a slide", "[tex]") {
  const Document here;
  here.write("g.few", "a -- b -- c");
  here.write_main(measured_figure);
  const double in_paper = number_after(here.tex("-shell-escape").out, "wide=");
  here.write_main(measured_figure, R"(\textwidth=5cm)");
  CHECK(is_clean(here.tex()));
  here.write("main.tex", std::string(R"(\documentclass{beamer}\usepackage{fewlines}\begin{document}\begin{frame})") +
                             measured_figure + R"(\end{frame}\end{document})");
  const RunResult slide = here.tex("-shell-escape");
  CHECK(is_clean(slide));
  CHECK(number_after(slide.out, "wide=") == Approx(in_paper * 13 / 9).margin(1));
}

TEST_CASE("a PDF gives the macros of its preamble their room", "[tex]") {
  const Document here;
  write_two_labels(here, R"({\thing})");
  here.write("macros.tex", R"(\newcommand\thing{\rule{100pt}{5pt}})");
  CHECK(is_clean(here.fewlines({"g.few", "-o", "g.pdf", "--preamble", "macros.tex"})));
  CHECK(number_after(here.run({"pdfinfo", "g.pdf"}).out, "Page size:     ") == Approx(228).margin(5));
}

}  // namespace

}  // namespace fewlines::testing
