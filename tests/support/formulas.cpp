#include "support/formulas.hpp"

#include <map>
#include <vector>

#include "base/text.hpp"

namespace fewlines::testing {
namespace {

/// In a pattern, @ and a letter stand for a choice from that letter's patterns, which have ¦ between them.
const std::map<char, std::string_view> formula_grammar{{'v',
                                                        R"(a¦b¦f¦g¦i¦j¦k¦n¦p¦q¦t¦u¦v¦w¦x¦y¦z¦A¦F¦G¦H¦P¦Q¦S¦T¦V¦W¦\alpha ¦\beta ¦\gamma ¦\delta ¦\varepsilon ¦\theta ¦\lambda ¦\mu ¦\pi ¦\sigma ¦\phi ¦\psi ¦\omega ¦\ell ¦\Gamma ¦\Delta ¦\Sigma ¦\Omega )"},
                                                       {'n', "0¦1¦2¦3¦7¦10¦42¦0.5¦256"},
                                                       {'C', "A¦C¦E¦F¦G¦L¦N¦O¦P¦R¦T¦Z"},
                                                       {'w', "in¦out¦loss¦diff¦init¦Var¦left¦cost¦flow"},
                                                       {'i',
                                                        "@v¦@v¦@n¦@n¦@v+1¦@v-1¦@v@v¦@v,@v¦(@v)¦*¦-1¦\\mathrm{@w}¦@v_@"
                                                        "v¦\\top¦\\text{@w}¦@v/2"},
                                                       {'b',
                                                        R"(+¦+¦-¦-¦\cdot ¦\times ¦\cup ¦\cap ¦\lor ¦\land ¦\oplus ¦\otimes ¦\circ ¦\setminus ¦\pm ¦/¦\bmod ¦\ltimes ¦\boxplus )"},
                                                       {'r',
                                                        R"(=¦=¦<¦>¦\le ¦\geq ¦\ne ¦\in ¦\notin ¦\not\in ¦\subseteq ¦\equiv ¦\approx ¦\sim ¦\cong ¦\to ¦\mapsto ¦\gets ¦:=¦\mid ¦\models ¦\vdash ¦\Rightarrow ¦\iff ¦\implies ¦\longrightarrow ¦\hookrightarrow ¦\twoheadrightarrow ¦\leqslant ¦\lesssim ¦\triangleq ¦\rightsquigarrow ¦\nmid ¦\xrightarrow{@i}¦\xleftarrow[@v]{@i}¦\stackrel{@v}{\to}¦\overset{\text{@w}}{=}¦\bowtie ¦\doteq )"},
                                                       {'a',
                                                        R"(@v¦@v¦@n¦@v_{@i}¦@v_{@i}¦@v^{@i}¦@v_{@i}^{@i}¦@v'¦@v''_{@i}¦\mathcal{@C}¦\mathbb{@C}^{@i}¦\mathfrak{@C}¦\mathbf{@C}_{@i}¦\mathsf{@w}¦\mathtt{@w}¦\mathit{@w}¦\mathrm{@w}¦\boldsymbol{@v}¦\hat{@v}¦\bar{@v}_{@i}¦\tilde{@v}^{@i}¦\vec{@v}¦\dot{@v}¦\hat{\bar{@v}}¦\infty ¦\emptyset ¦\varnothing ¦\neg @v¦-@v¦\nabla @v¦\partial_{@i}@v¦\bot ¦\square @v¦|@v|¦@n!)"},
                                                       {'s', "@a¦@a¦@a@b@a¦@a@a"},
                                                       {'t',
                                                        R"(@a¦@a¦@v(@s)¦@v(@a, @a)¦(@e)^{@i}¦\frac{@s}{@s}¦\frac{@e}{@n}¦\dfrac{@s}{@a}¦\tfrac12¦\binom{@s}{@a}¦\sqrt{@e}¦\sqrt[@n]{@s}¦\overline{@e}¦\underline{@s}¦\widehat{@s}¦\widetilde{@s}¦\overrightarrow{@v@v}¦\left(@e\right)¦\left[\frac{@s}{@s}\right]_{@i}¦\left\{@a \middle| @e\right\}¦\left\langle @e\right\rangle ¦\left\|@e\right\|_2^2¦\left.@e\right|_{@i}¦\bigl(@s\bigr)¦\Big[@s\Big]¦\lfloor @s\rfloor ¦\lvert @s\rvert ¦\{@a, \dots, @a\}¦@a + \dots + @a¦@a\cdots @a¦\sum_{@v=1}^{@i} @t¦\prod_{@v\in @C} @a¦\int_{@i}^{@i} @a\,d@v¦\bigcup_{@i} @a¦\sum\limits_{@i} @a¦\max_{@i} @t¦\lim_{@v\to\infty} @a¦\log_2 @a¦\tanh(@s)¦\sin^2 @v¦\operatorname{@w}(@s)¦\Pr[@s @r @s]¦O(@v\log @v)¦e^{-@v^2/2}¦2^{2^{@v}}¦\text{@w of }@a)"},
                                                       {'e', "@t¦@t¦@t@b@t"},
                                                       {'m',
                                                        R"(@s & @a \\ @a & @s¦@a \\ \vdots \\ @a¦@a & \cdots & @n \\ \vdots & \ddots & \vdots \\ 0 & \cdots & @a¦@t & @t)"},
                                                       {'f',
                                                        R"(@a¦@t¦@e¦@e¦@e @r @e¦@e @r @e¦@a @r @e¦@a \equiv @s \pmod{@a}¦@v\colon @a \to @a¦\forall @v.\; @e¦\displaystyle @e¦\displaystyle @a = \sum_{\substack{@i \\ @i}} @t¦\begin{pmatrix} @m \end{pmatrix}¦@a = \begin{bmatrix} @m \end{bmatrix}¦\bigl(\begin{smallmatrix} @a & @a \\ @a & @a \end{smallmatrix}\bigr)¦\begin{cases} @e & \text{if } @a @r @a \\ @s & \text{else} \end{cases}¦\begin{array}{l|r} @a & @s \\ \hline @t & @a \end{array}¦\begin{aligned} @a &= @e \\ @a &\le @s \end{aligned}¦\underbrace{@e}_{@i}¦\overbrace{@s}^{@i} @b @a¦\boxed{@s})"}};

}  // namespace

std::string random_formula(Random& random) {
  std::string formula = "@f";
  // Past this length only simple terms are added, so that it ends.
  constexpr std::size_t long_formula = 90;
  for (std::size_t at = 0; (at = formula.find('@', at)) != formula.npos;) {
    const bool is_cut_short = formula.size() > long_formula && contains("te", formula.substr(at + 1, 1));
    const std::string patterns = replaced(formula_grammar.at(is_cut_short ? 's' : formula[at + 1]), "¦", "\n");
    const std::vector<std::string_view> choices = split(patterns, '\n');
    formula.replace(at, 2, random.pick(choices));
  }
  return formula;
}

}  // namespace fewlines::testing
