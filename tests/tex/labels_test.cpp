// What the typesetter means for an author: readings, warnings, macros and limits.
#include "api/fewlines.hpp"
#include "base/text.hpp"
#include "support/catch.hpp"
#include "tex/preamble.hpp"
#include "text/typeset.hpp"

namespace fewlines {
namespace {

LabelSpec formula(const std::string& source) { return {{{Text::Kind::math, source}}, 9}; }

std::string reading_of(const std::string& source, std::string_view preamble = {}) {
  const tex::Macros macros = tex::macros_in(preamble);
  CHECK(faults_in(formula(source), macros).empty());
  return typeset(formula(source), macros).lines.at(0).box.reading;
}

std::string faults_of(const std::string& source, std::string_view preamble = {}) {
  return joined(faults_in(formula(source), tex::macros_in(preamble)), "; ");
}

std::string repeated(const std::string& part, int times) {
  std::string text;
  for (int i = 0; i < times; ++i) text += part;
  return text;
}

TEST_CASE("a formula reads as what it says") {
  CHECK(reading_of(R"(\binom{4}{2})") == "(4 choose 2)");
  CHECK(reading_of(R"(x \equiv 1 \pmod{3})") == "x ≡ 1 (mod 3)");
  CHECK(reading_of(R"(\overline{x \lor y})") == "overline(x ∨ y)");
  CHECK(reading_of(R"(\tanh x \not\in \mathbb{R}^2)") == "tanh x ∉ ℝ²");
  CHECK(reading_of(R"(\frac{a+b}{2}\vdots)") == "(a+b)/2⋮");
  CHECK(reading_of("β ≤ x_{i,j}") == "β ≤ x_(i,j)");
}

TEST_CASE("a bar is as wide as all that it covers") {
  const tex::Box line = typeset(formula(R"(\overline{x \lor y})")).lines.at(0).box;
  CHECK(std::get<tex::Bar>(line.impressions.back().form).size.x == Approx(line.width));
}

TEST_CASE("simple macros of a preamble are expanded") {
  constexpr std::string_view preamble = R"(\usepackage{amsmath} % \newcommand{\no}{x}
    \newcommand{\R}{\mathbb{R}} \newcommand*\pair[2][a]{(#1,#2)} \def\twice#1{#1#1} \DeclareMathOperator*{\opt}{opt}
    \let\oldphi\phi \renewcommand{\phi}{\oldphi'} \providecommand{\R}{no} \def\until#1.{#1} {\def\inner{x}})";
  CHECK(reading_of(R"(\R\pair b\pair[c]{d}\twice{xy})", preamble) == "ℝ(a, b)(c, d)xyxy");
  CHECK(reading_of(R"(\frac\R\phi\opt_i)", preamble) == "ℝ/(ϕ′) opt_i");
  CHECK(reading_of("\\a", "% lines may end in a carriage return\r\\def\\a{x}") == "x");
  CHECK(faults_of(R"(\no\until\inner)", preamble) == R"(\no; \until; \inner)");
}

TEST_CASE("a preamble's conditions are followed, and a definition that is in doubt is warned of") {
  constexpr std::string_view preamble = R"(\newif\ifshort\shorttrue \ifshort\def\a{S}\else\def\a{L}\fi
    \iffalse\ifx\x\y\else\def\a{no}\fi\fi \ifdefined\a\else\def\a{no}\fi \providecommand\Pr{no}
    \newenvironment{note}[1][x]{\def\a{no}}{} \AtBeginDocument{\renewcommand\Im{I}} \NewDocumentCommand\two{m m}{#2#1}
    \makeatletter\def\my@b{\ifmmode m\else t\fi}\def\b{\@ifstar{*}{\my@b}}\makeatother
    \DeclarePairedDelimiter\abs{\lvert}{\rvert}
    \ifnum\year>2000 \def\era{new}\fi \RenewDocumentCommand\Re{s}{R} \DeclareMathAlphabet{\mathcal}{OT1}{pzc}{m}{it})";
  CHECK(reading_of(R"(\a\Im\two xy\b\text{\b}\abs{u}\abs*{v}\abs[\big]w\Pr)", preamble) == "SIyxmt|u||v||w| Pr");
  CHECK(faults_of(R"(\era\Re\mathcal{A})", preamble) == R"(\era; \Re; \mathcal)");
}

TEST_CASE("an SVG has the colours of the preamble, and warns of any other") {
  Request request{.inputs = {{R"(a [fill={sea}, label={\textcolor{pale}{a}}])"}}, .format = Format::svg};
  CHECK_THAT(draw(request).messages, Catch::Contains("the colour 'sea'") && Catch::Contains("the colour 'pale'"));
  request.preamble = R"(\definecolor{sea}{RGB}{0,90,200} \colorlet{pale}{sea!50})";
  const Result result = draw(request);
  CHECK(result.messages.empty());
  CHECK_THAT(result.output, Catch::Contains("fill=\"#005AC8\"") && Catch::Contains("fill=\"#80ADE4\""));
}

TEST_CASE("what cannot be set is named") {
  CHECK(faults_of(R"(\frac{a})") == "a command that lacks an argument");
  CHECK(faults_of(R"(\text{\mathbf{x}})") == R"(\mathbf outside mathematics)");
  CHECK(faults_of(R"(\foo + \foo{x})") == R"(\foo)");
  CHECK(faults_of("x_1_2") == "a second subscript");
  CHECK(faults_of(R"(\left( x)") == R"(a \left that is not closed)");
  CHECK(faults_of(R"(\begin{tikzcd} a \end{tikzcd})") == "the environment 'tikzcd'");
  CHECK(faults_of(R"(\textcolor{mine}{x})") == "the colour 'mine'");
  CHECK(faults_of(R"(\hspace{\textwidth})") == R"(this length of \hspace)");
}

TEST_CASE("nesting and expansion are bounded") {
  CHECK(faults_of(repeated("{", 90) + "x" + repeated("}", 90)).empty());
  for (const char* opening : {"{", "x^", "\\hat", "\\sqrt{", "\\left(", "a\\over ", "\\mathop", "\\begin{matrix}"}) {
    CAPTURE(opening);
    CHECK_NOTHROW(typeset(formula(repeated(opening, 280))));
  }
  CHECK(faults_of(repeated(R"(\begin{array}{@{)", 20) + repeated(R"(}c}a\\b\\c\end{array})", 20)) ==
        "TeX that expands to more than 100000 tokens");
  CHECK(faults_of(repeated("{", 2000)) == "TeX that nests more than 100 deep");
  CHECK(faults_of("\\a", R"(\def\a{x\a})") == R"(\a, which expands more than 50 deep)");
  CHECK(faults_of(repeated("\\d{", 30) + "x" + repeated("}", 30), R"(\def\d#1{#1#1})") ==
        "TeX that expands to more than 100000 tokens");
}

TEST_CASE("an unknown command gets one warning wherever its size is a guess, and a macro gets its room") {
  Request request{.inputs = {{R"(a -- b [label=$\set{1}$]; a [label=$\set{2}$, shape=box])"}}, .page = true};
  for (const Format format : {Format::tikz, Format::standalone, Format::svg, Format::json}) {
    request.format = format;
    const Result result = draw(request);
    REQUIRE(result.diagnostics.size() == 1);
    CHECK_THAT(result.diagnostics[0].text, Catch::Contains("cannot set \\set,"));
    CHECK(result.diagnostics[0].column == 15);
  }
  const double guessed = draw(request).figures.at(0).width;
  request.preamble = R"(\newcommand\set[1]{\{x \mid x > #1\}})";
  CHECK(draw(request).messages.empty());
  CHECK(draw(request).figures.at(0).width > guessed + 30);
  CHECK(draw({.inputs = request.inputs, .tex = TexReport()}).messages.empty());
}

TEST_CASE("a figure of format version 2 keeps the room of its labels, unless that is too small") {
  const auto width = [](const std::string& options, const std::string& label) {
    const std::string text = "graph [layout=fixed" + options + "] { a [at=(0, 0), shape=box, label=$" + label + "$] }";
    return draw({.inputs = {{text}}}).figures.at(0).width;
  };
  CHECK(width("", R"(\frac{abc}{def})") > width(", edition=3", R"(\frac{abc}{def})") + 15);
  CHECK(width("", R"(x \pmod{3})") == Approx(width(", edition=3", R"(x \pmod{3})")));
}

}  // namespace
}  // namespace fewlines
