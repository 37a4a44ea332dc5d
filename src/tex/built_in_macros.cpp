#include <fmt/core.h>

#include "base/text.hpp"
#include "tex/tokens.hpp"

namespace fewlines::tex {
namespace {

/// On each line: names, a space and a body. Commands with an @ are our own: \@reads says which one character a sign of
/// several parts stands for.
/// Every length is that of LaTeX with amsmath and amssymb.
constexpr std::string_view definitions = R"(\lbrack [
\{ \lbrace
\} \rbrace
\bgroup\begingroup {
\egroup\endgroup }
\rbrack ]
\,\thinspace \TextOrMath{\kern.16667em}{\mkern3mu}
\:\>\medspace \TextOrMath{\kern.22222em}{\mkern4mu}
\;\thickspace \TextOrMath{\kern.27778em}{\mkern5mu}
\!\negthinspace \TextOrMath{\kern-.16667em}{\mkern-3mu}
\negmedspace \TextOrMath{\kern-.22222em}{\mkern-4mu}
\negthickspace \TextOrMath{\kern-.27778em}{\mkern-5mu}
\enspace\enskip \kern.5em
\quad \kern1em
\qquad \kern2em
\nobreakspace ~
\cr\tabularnewline \\\relax
\arraystretch 1
\strut \rule[-.3\baselineskip]{0pt}{\baselineskip}
\mathstrut \vphantom(
\null \mbox{}
\textsuperscript \ensuremath{{}^{\text{#1}}}
\textsubscript \ensuremath{{}_{\text{#1}}}
\textrm \@textfont\rmfamily{#1}
\textsf \@textfont\sffamily{#1}
\texttt \@textfont\ttfamily{#1}
\textbf \@textfont\bfseries{#1}
\textmd \@textfont\mdseries{#1}
\textup \@textfont\upshape{#1}
\textit \@textfont\itshape{#1}
\textsl \@textfont\slshape{#1}
\textsc \@textfont\scshape{#1}
\emph \@textfont\em{#1}
\textnormal \@textfont\normalfont{#1}
\TeX T\kern-.1667em\raisebox{-.5ex}{E}\kern-.125emX
\LaTeX L\kern-.36em\raisebox{.21em}{\ensuremath{\scriptstyle\text{A}}}\kern-.15em\TeX
\textellipsis \@reads …{.\,.\,.\,}
\ldots \TextOrMath{\textellipsis}{\mathellipsis}
\mathellipsis \@reads …{\mathinner{\ldotp\ldotp\ldotp}}
\dotsb\dotsm \cdots
\dotsi \!\cdots
\dotso\dotsc \dots
\vdots \@reads ⋮{\mbox{\rlap{.}\rlap{\raisebox{4pt}{.}}\raisebox{8pt}{.}\raisebox{14pt}{\vphantom{.}}}}
\ddots \@reads ⋱{\mathinner{\mkern1mu\raise7pt\mbox{.\raisebox{7pt}{\vphantom{.}}}\mkern2mu\raise4pt\mbox{.}\mkern2mu\raise1pt\mbox{.}\mkern1mu}}
\dots \TextOrMath{\textellipsis}{\primitive\dots}
\mathunderscore \@reads _{\kern.06em\rule{.3em}{.4pt}}
\mathsterling \text{\itshape\pounds}
\checkmark \text{\usefont{U}{msa}{m}{n}\symbol{88}}
\yen \text{\usefont{U}{msa}{m}{n}\symbol{85}}
\circledR \text{\usefont{U}{msa}{m}{n}\symbol{114}}
\maltese \text{\usefont{U}{msa}{m}{n}\symbol{122}}
\surd {\mathop{\@mathslot{cmsy}{112}}}
\int \intop\nolimits
\oint \ointop\nolimits
\iint \@reads ∬{\mathop{\intop\mkern-6mu\intop}}\nolimits
\iiiint \@reads ⨌{\mathop{\intop\mkern-6mu\intop\mkern-6mu\intop\mkern-6mu\intop}}\nolimits
\iiint \@reads ∭{\mathop{\intop\mkern-6mu\intop\mkern-6mu\intop}}\nolimits
\ne\neq \@reads ≠{\mathrel{\not=}}
\notin \@reads ∉{\mathrel{\mathrlap{\mkern2mu\smash[b]{/}}{\in}}}
\cong \@reads ≅{\mathrel{\mathrlap{\lower.5pt{=}}\raise6.6mu{\lower1pt{\sim}}}}
\doteq \@reads ≐{\overset{\textstyle.}{=}}
\models \@reads ⊨{\mathrel{\mathrel|\joinrel=}}
\bowtie \@reads ⋈{\mathrel{\mathrel\triangleright\joinrel\mathrel\triangleleft}}
\Join \@reads ⋈{\mathrel{\mathrel\rtimes\mkern-13.8mu\mathrel\ltimes}}
\joinrel \mathrel{\mkern-3mu}
\relbar \mathrel{\smash-}
\Relbar \mathrel=
\mapsto \@reads ↦{\mathrel{\mapstochar\rightarrow}}
\longmapsto \@reads ⟼{\mathrel{\mapstochar\longrightarrow}}
\hookrightarrow \@reads ↪{\mathrel{\lhook\joinrel\rightarrow}}
\hookleftarrow \@reads ↩{\mathrel{\leftarrow\joinrel\rhook}}
\longrightarrow \@reads ⟶{\mathrel{\relbar\joinrel\rightarrow}}
\longleftarrow \@reads ⟵{\mathrel{\leftarrow\joinrel\relbar}}
\longleftrightarrow \@reads ⟷{\mathrel{\leftarrow\joinrel\rightarrow}}
\Longrightarrow \@reads ⟹{\mathrel{\Relbar\joinrel\Rightarrow}}
\Longleftarrow \@reads ⟸{\mathrel{\Leftarrow\joinrel\Relbar}}
\Longleftrightarrow \@reads ⟺{\mathrel{\Leftarrow\joinrel\Rightarrow}}
\dashrightarrow\dasharrow \@reads ⇢{\mathrel{\@mathslot{msa}{57}\@mathslot{msa}{57}\@mathslot{msa}{75}}}
\dashleftarrow \@reads ⇠{\mathrel{\@mathslot{msa}{76}\@mathslot{msa}{57}\@mathslot{msa}{57}}}
\implies \;\Longrightarrow\;
\impliedby \;\Longleftarrow\;
\iff \;\Longleftrightarrow\;
\And \;\mathrel{\&}\;
\colon \mkern2mu\mathpunct{}\nonscript\mkern-3mu{:}\mkern6mu
\bmod \nonscript\mkern-4mu\mkern5mu\mathbin{\mathrm{mod}}\mkern5mu\nonscript\mkern-4mu
\pod \mkern8mu(#1)
\pmod \pod{\mathrm{mod}\mkern6mu#1}
\mod \mkern12mu\mathrm{mod}\,\,#1
\liminf \operatorname*{lim\,inf}
\limsup \operatorname*{lim\,sup}
\injlim \operatorname*{inj\,lim}
\projlim \operatorname*{proj\,lim}
\varlimsup \mathop{\overline{\mathrm{lim}}}
\varliminf \mathop{\underline{\mathrm{lim}}}
\coloneqq \@reads ≔{\mathrel{\mathop:\mkern-4.2mu{=}}}
\eqqcolon \@reads ≕{\mathrel{{=}\mkern-4.2mu\mathop:}}
\frac {{#1}\over{#2}}
\dfrac {\displaystyle\frac{#1}{#2}}
\tfrac {\textstyle\frac{#1}{#2}}
\cfrac \dfrac{\strut#1}{#2}\kern-1.2pt
\binom {{#1}\choose{#2}}
\dbinom {\displaystyle\binom{#1}{#2}}
\tbinom {\textstyle\binom{#1}{#2}}
\stackrel \mathrel{\mathop{#2}\limits^{#1}}
\substack \begin{subarray}{c}#1\end{subarray}
\boxed \fbox{$\displaystyle#1$}
\bm\pmb \boldsymbol{#1}
\bold \mathbf{#1}
\sqrtsign \sqrt{#1}
\Bbb \mathbb{#1}
\frak \mathfrak{#1})";

constexpr std::string_view plain_operators =
    "arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg ln log sec sin sinh tan tanh";
constexpr std::string_view operators_with_limits = "det gcd inf lim max min Pr sup";

Macros all_built_in() {
  Macros macros;
  for (std::string_view line : split(definitions, '\n')) {
    std::string_view names = line.substr(0, line.find(' '));
    const std::string_view body = line.substr(names.size() + 1);
    const int arguments = contains(body, "#2") ? 2 : contains(body, "#1") ? 1 : 0;
    while (!names.empty()) macros[std::string(take_token(names))] = {std::string(body), arguments};
  }
  for (const auto& [names, star] : {std::pair(plain_operators, ""), {operators_with_limits, "*"}}) {
    for (const std::string_view name : split(names, ' '))
      macros[fmt::format("\\{}", name)] = {fmt::format("\\operatorname{}{{{}}}", star, name)};
  }
  for (const std::string_view size : {"big", "Big", "bigg", "Bigg"}) {
    for (const auto& [ending, kind] : {std::pair('l', "open"), {'r', "close"}, {'m', "rel"}})
      macros[fmt::format("\\{}{}", size, ending)] = {fmt::format(R"(\math{}{{\{}#1}})", kind, size), 1};
  }
  return macros;
}

}  // namespace

const Macros& built_in_macros() {
  static const Macros macros = all_built_in();
  return macros;
}

}  // namespace fewlines::tex
