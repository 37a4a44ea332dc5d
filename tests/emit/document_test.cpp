// Pictures inside the documents that people write.
#include <fmt/core.h>

#include <regex>
#include <set>

#include "base/text.hpp"
#include "emit/tikz.hpp"
#include "support/catch.hpp"
#include "support/drawn.hpp"
#include "support/tex.hpp"

namespace fewlines {
namespace {

using Catch::Contains;

std::string tikz(std::string_view text) { return testing::drawn_as_written(text).tikz(); }

std::string path_of(int count, std::string_view options) {
  std::string text = fmt::format("graph [{}] {{ 1", options);
  for (int i = 2; i <= count; ++i) text += fmt::format(" -- {}", i);
  return text + " }";
}

struct Compiled {
  std::string log;
  std::string text;

  /// The number that the document printed after `key` with \typeout.
  double printed(const std::string& key) const { return std::stod(log.substr(log.find(key) + key.size())); }
};

Compiled compiled(std::string_view preamble, std::string_view body, std::string_view document_class = "article") {
  const testing::TemporaryFolder folder;
  const testing::RunResult run =
      testing::run_tex(folder, fmt::format("\\documentclass{{{}}}\\usepackage{{tikz}}{}\n\\pagestyle{{empty}}\\begin{{"
                                           "document}}\n{}\n\\end{{document}}\n",
                                           document_class, preamble, body));
  INFO(run.out);
  REQUIRE(run.status == 0);
  return {run.out, testing::pdf_text(folder.path() / "main.pdf")};
}

std::string without_space(std::string text) {
  std::erase_if(text, [](char c) { return c == ' ' || c == '\n' || c == '\f'; });
  return text;
}

std::string measured(const std::string& picture) { return "\\sbox0{" + picture + "}\\typeout{width=\\the\\wd0}x"; }

constexpr std::string_view modern_fonts = R"(\usepackage[T1]{fontenc}\usepackage{lmodern})";

TEST_CASE("mathematics and TeX reach TeX unchanged") {
  const std::string picture = tikz(
      "a [label=$\\lambda$]; b [label=$\\nu$]; a -- b [label=$\\rho\\ne\\tau$]\n"
      "c [label={\\textbf{x} % why\n}, style={thick % why\n}]");
  CHECK_THAT(picture, Contains("{$\\lambda$}") && Contains("{$\\nu$}") && Contains("{$\\rho\\ne\\tau$}"));
  CHECK_THAT(compiled("", picture).text, Contains("λ") && Contains("ν") && Contains("x"));
}

TEST_CASE("plain text prints as typed in every language") {
  const std::string language = GENERATE("english", "french", "ngerman", "spanish");
  const std::string typed = R"(\x{}$&#%_^~<<>>|"a'`!?:;--,,[*]1.5)";
  const std::string picture =
      tikz(fmt::format("a -> b <-> c; a [label=\"{}\"]; b [label=\"x:y 5%\"]", replaced(typed, "\"", "\\\"")));
  CHECK(picture.find('#') == std::string::npos);
  const std::string text = compiled(fmt::format("{}\\usepackage[{}]{{babel}}", modern_fonts, language), picture).text;
  CHECK(without_space(text) == typed + "x:y5%c");
  CHECK_THAT(text, Contains("x:y 5%"));
}

TEST_CASE("common symbols are translated, and other characters are named in a warning") {
  Warnings warnings;
  const std::string picture = to_tikz(
      testing::drawn_as_written(R"(γ -- "≥" -- ö -- "Þą«" -- "Αx₁²" -- "<|>\"" -- "ÀßñøłČőŠž§°µ½¿€–“”")").scene(),
      warnings);
  CHECK(warnings.empty());
  CHECK_THAT(compiled("", picture).text, Contains("γ") && Contains("≥") && Contains("<|>\""));
  to_tikz(testing::drawn_as_written("a -- Ж").scene(), warnings);
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0].message, Contains("Ж"));
  CHECK(warnings[0].span.begin == 5);
}

TEST_CASE("any name makes a node of its own") {
  const std::string picture = tikz(R"(graph [names=none] {
    "a.b" -- "a,b" -- "a:b" -- "a)b" -- "%" -- "#" -- "~" -- "\x" -- "a b" -- "a-20-b" -- a_b -- a' -- é -- Ж -- 1
    1 -- cycle -- intersection -- "a -| b" -- "$" -- "{" -- north
    tikz: {\draw (é) -- (Ж) -- (a_b) -- (1.north) -- (intersection);}
  })");
  const std::regex name(R"(\] \((.*)\) at)");
  const std::set<std::string> names(std::sregex_token_iterator(picture.begin(), picture.end(), name, 1), {});
  CHECK(names.size() == 21);
  CHECK(compiled("", measured(picture)).printed("width=") == Approx(20 * 9 * points_per_mm + 5).margin(1));
}

TEST_CASE("three vertices with one label are three vertices") {
  CHECK(without_space(compiled("", tikz("a -- b -- c; {a, b, c} [label=Q]")).text) == "QQQ");
}

TEST_CASE("a prefix keeps the nodes of two figures apart") {
  const std::string body = tikz("graph [prefix=one] { s -- t }") +
                           tikz(R"(graph [prefix=two] { t -- s; tikz: {\draw (s) -- (t);} })") +
                           R"(\tikz[overlay]{\draw[-latex] (ones) -- (twos);}\makeatletter
                           \ifcsname pgf@sh@ns@s\endcsname\else\typeout{no bare name}\fi)";
  CHECK_THAT(compiled(R"(\tikzset{every picture/.append style={remember picture}})", body).log,
             Contains("no bare name"));
}

TEST_CASE("a picture clashes with no package or style, and leaves nothing behind") {
  const std::string probe =
      R"(\sbox0{\tikz{\node[vertex] at (1,1) {x}; \draw (0,0) -- (1,0);}x}\typeout{NAME=\the\wd0})";
  const std::string body = replaced(probe, "NAME", "before") + tikz("graph [unit=2cm, font-size=20pt] { a -> b }") +
                           replaced(probe, "NAME", "after") +
                           R"(\pgfkeysifdefined{/tikz/fewlines vertex/.@cmd}{\typeout{leak}}{}
                           \ifcsname\string\color@fewlines-1\endcsname\typeout{leak}\fi
                           \begin{forest}[r[x][y]]\end{forest}\Tree [.p q r ])";
  const Compiled result =
      compiled(R"(\usepackage{forest,tikz-qtree}\tikzset{vertex/.style={draw, minimum size=2cm}})", body);
  CHECK(result.printed("before=") == result.printed("after="));
  CHECK_THAT(result.log, !Contains("leak"));
}

TEST_CASE("a document overrides the look through hooks") {
  const Compiled result =
      compiled(R"(\tikzset{every fewlines vertex/.style={minimum size=50pt}})", measured(tikz("a")));
  CHECK(result.printed("width=") == Approx(50).margin(1));
}

TEST_CASE("colours that only the document knows are used by name") {
  const std::string picture =
      tikz("graph [palette={mine, mine!50}] { a -- b; c -- d [color={mine}]; a [fill={mine}] }");
  CHECK_THAT(picture, Contains("draw=mine, fill=mine!16!white"));
  CHECK(without_space(compiled(R"(\definecolor{mine}{rgb}{0,0.5,0.5})", picture).text) == "abcd");
}

TEST_CASE("a picture works in a beamer frame, and overlays bring one line a slide") {
  const std::string preamble = GENERATE("", "\\usepackage[spanish]{babel}", "\\usepackage[french]{babel}");
  const std::string overlaid = tikz("graph [overlay] { a -> b; c -- d; a [label=\"#1\"] }");
  const std::string frames =
      "\\begin{frame}" + overlaid + "\\end{frame}\\begin{frame}\\resizebox{5cm}{!}{" + tikz("x -- y") + "}\\end{frame}";
  CHECK(std::ranges::count(compiled(preamble, frames, "beamer").text, '\f') == 3 + 1);
  const std::string paused = "\\begin{frame}A\\pause" + overlaid + "\\pause B\\end{frame}";
  CHECK(std::ranges::count(compiled(preamble, paused, "beamer").text, '\f') == 1 + 3 + 1);
  CHECK(std::ranges::count(compiled(preamble, overlaid).text, '\f') == 1);
}

TEST_CASE("overlays bring one step a slide, and outside beamer the last") {
  const std::string picture =
      testing::laid_out(
          "graph [overlay, names=none] { a -- b; step [label=P] { a [note=X] }; step [label=Q] { a [note=Y] } }")
          .tikz();
  const std::string slides = compiled("", "\\begin{frame}A\\pause" + picture + "\\pause B\\end{frame}", "beamer").text;
  std::vector<std::string> pages;
  for (const std::string_view page : split(slides, '\f'))
    std::ranges::sort(pages.emplace_back(without_space(std::string(page))));
  CHECK(pages == std::vector<std::string>{"A", "APX", "AQY", "ABQY", ""});
  CHECK(without_space(compiled("", picture).text) == "YQ");
}

TEST_CASE("a group is a TikZ node, and the baseline is where it is asked to be") {
  const auto depth = [](std::string_view options) {
    const std::string picture =
        testing::laid_out(
            fmt::format(
                R"(graph [{}] {{ column: a, b; group g [label=""] {{ a; b }}; tikz: {{\path (g.north) -- (g.south);}} }})",
                options))
            .tikz();
    const Compiled result = compiled("", "\\sbox0{" + picture + "}\\typeout{depth=\\the\\dp0, height=\\the\\ht0}x");
    return std::pair(result.printed("depth="), result.printed("height="));
  };
  const auto [below, above] = depth("baseline=center");
  CHECK(above - below == Approx(5).margin(0.1));
  CHECK(depth("baseline=a").first - depth("baseline=b").first == Approx(9 * points_per_mm).margin(0.5));
}

TEST_CASE("TeX's box keeps to the width asked for") {
  const std::string text = GENERATE(path_of(40, "width=8cm"), path_of(12, "width=8cm, vertices=dots, legend, grid"));
  const double width = compiled("", measured(tikz(text))).printed("width=") / points_per_mm;
  CHECK(width <= 80);
  CHECK(width > 76);
}

TEST_CASE("a tiny unit gives plain decimals") {
  const std::string picture = tikz(path_of(3, "unit=0.1mm, names=none"));
  CHECK(!std::regex_search(picture, std::regex("[0-9]e[-+0-9]")));
  CHECK(compiled("", measured(picture)).printed("width=") < 30);
}

TEST_CASE("a picture past TeX's largest length shrinks") {
  const std::string text = GENERATE(path_of(12, "unit=100cm"), std::string("a [at=(0,0)]; b [at=(20000,0)]; a -> b"));
  CHECK(compiled("", measured(tikz(text))).printed("width=") > 10000);
}

TEST_CASE("a figure too large for TeX points to SVG") {
  Warnings warnings;
  to_tikz(testing::drawn_as_written(path_of(4100, "")).scene(), warnings);
  REQUIRE(warnings.size() == 2);
  for (const Diagnostic& warning : warnings) CHECK_THAT(warning.hint, Contains("SVG"));
}

}  // namespace
}  // namespace fewlines
