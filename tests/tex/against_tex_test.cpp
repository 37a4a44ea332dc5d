// Our boxes against those that pdflatex makes.
#include <fmt/core.h>

#include <regex>
#include <set>
#include <sstream>

#include "base/text.hpp"
#include "support/catch.hpp"
#include "support/formulas.hpp"
#include "support/tex.hpp"
#include "text/tex_text.hpp"
#include "text/typeset.hpp"

namespace fewlines::testing {
namespace {

void check_against_tex(const std::vector<LabelSpec>& labels) {
  std::string document = R"(\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,amssymb,tikz}
    \newwrite\sizes\immediate\openout\sizes=sizes.txt \begin{document})";
  for (const LabelSpec& label : labels) {
    document +=
        fmt::format(
            R"(\sbox0{{\fontsize{{{}}}{{{}}}\selectfont {}}}\immediate\write\sizes{{\the\wd0,\the\ht0,\the\dp0}})",
            label.font_size, decimal(line_spacing * label.font_size), to_tex(label.text[0])) +
        "\n";
  }
  const TemporaryFolder folder;
  const RunResult run = run_tex(folder, document + "\\end{document}");
  INFO(run.out);
  REQUIRE(run.status == 0);
  std::istringstream sizes(replaced(replaced(folder.read("sizes.txt"), "pt", ""), ",", " "));
  for (const LabelSpec& label : labels) {
    Extent box;
    REQUIRE(sizes >> box.width >> box.height >> box.depth);
    CAPTURE(label.text[0].content, label.font_size);
    CHECK(faults_in(label, {}).empty());
    const Extent ours = typeset(label).extent;
    for (const auto length : {&Extent::width, &Extent::height, &Extent::depth})
      CHECK(ours.*length == Approx(box.*length).epsilon(0.05).margin(0.5));
  }
}

TEST_CASE("300 random formulas are within 5% or half a point of TeX's boxes", "[tex]") {
  Random random(27);
  std::vector<LabelSpec> labels;
  labels.reserve(300);
  for (int i = 0; i < 300; ++i)
    labels.push_back(
        {{{Text::Kind::math, random_formula(random)}}, random.pick(std::array{7.0, 8.0, 9.0, 9.0, 10.0, 12.0})});
  check_against_tex(labels);
}

TEST_CASE("text is as large as TeX sets it", "[tex]") {
  std::vector<LabelSpec> labels;
  for (const char* plain :
       {"office waffle AVATAR", "café Łódź Ångström ā", R"(50% <a|b> #1 {x} \ ~^_ "q" it's)", "a…b α ≤ ℝ -- €"})
    labels.push_back({{{Text::Kind::plain, plain}}, 9});
  for (const char* tex :
       {R"(Stop. Go: on? A. B ``so'' -- or --- not)",
        R"(\textbf{f} \emph{f \emph{f}}, \texttt{--} \textsf{s} \textsc{Sc})",
        R"({\Large a} {\tiny $x_i$} \'e\c{c}\ss\^{} a\textsuperscript{2} \underline{g} \fbox{x})",
        R"(\begin{tabular}[t]{l|r@{.}c} a & 1 & 2 \\[2pt] \hline b & $c$ \\ \end{tabular})", R"(\shortstack{a\\g\\b})",
        R"($\varlimsup_n x$)",
        R"(\makebox[2cm][l]{x}\raisebox{2pt}{y}\scalebox{2}{g}\rule[-1pt]{3pt}{2ex}\hspace{1em}\phantom{ab})"})
    labels.push_back({{{Text::Kind::tex, tex}}, 9});
  check_against_tex(labels);
}

/// Those that the files define, found without the build's own reading of them.
std::set<std::string> commands_in(const std::vector<std::string>& files) {
  const std::regex definition(
      R"((?:DeclareMath(?:Symbol|Delimiter|Accent|Radical)\{|DeclareRobustCommand\s*|global\\let|\\[ex]def)(\\[a-zA-Z]+)[^@a-zA-Z])");
  std::set<std::string> commands;
  for (const std::string& file : files) {
    const std::string text = read_file(trimmed(run({"kpsewhich", file}, ".").out));
    for (std::sregex_iterator match(text.begin(), text.end(), definition); match != std::sregex_iterator(); ++match)
      commands.insert((*match)[1]);
  }
  return commands;
}

TEST_CASE("every command in the symbol tables of LaTeX and amssymb is drawn at TeX's size, or warned of", "[tex]") {
  std::vector<LabelSpec> drawn;
  std::vector<std::string> warned;
  for (const std::string& command : commands_in({"fontmath.ltx", "amsfonts.sty", "amssymb.sty"})) {
    const std::string use = command + (is_among(command, R"(\big \Big \bigg \Bigg)") ? "(" : "{x}");
    const LabelSpec label{{{Text::Kind::math, "a" + use + "b"}}, 9};
    if (faults_in(label, {}) == std::vector{command}) {
      warned.push_back(command);
      continue;
    }
    drawn.push_back(label);
    const tex::Box line = typeset(label).lines.at(0).box;
    CAPTURE(command);
    for (const tex::Impression& impression : line.impressions) {
      const auto* glyph = std::get_if<tex::Glyph>(&impression.form);
      CHECK((glyph == nullptr || !glyph->font.outline(glyph->slot).path.empty()));
    }
  }
  CHECK(drawn.size() > 480);
  CHECK(joined(warned, " ") == R"(\downbracefill \leftarrowfill \rightarrowfill \skew \upbracefill)");
  check_against_tex(drawn);
}

}  // namespace
}  // namespace fewlines::testing
