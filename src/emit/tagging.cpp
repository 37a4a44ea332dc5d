#include "emit/tagging.hpp"

#include <fmt/core.h>

#include <map>

#include "base/text.hpp"
#include "base/unicode.hpp"

namespace fewlines {
namespace {

constexpr std::string_view opening = "\\xdef\\fewlinesalt{";

/// TeX that expands to the text, with no character special.
std::string as_string(std::string_view text) {
  static const std::map<char32_t, std::string_view> unsafe{{'\\', "backslash"},  {'{', "left_brace"},
                                                           {'}', "right_brace"}, {'%', "percent"},
                                                           {'#', "hash"},        {'^', "circumflex"}};
  // Far less than the line that TeX can read.
  constexpr int characters_in_line = 1000;
  std::string tex = "\\detokenize{";
  for (int count = 0; const char32_t c : characters_of(text)) {
    if (++count % characters_in_line == 0 && c != ' ') tex += "%\n";
    tex += unsafe.contains(c) ? fmt::format(R"(}}\csname c_{}_str\endcsname\detokenize{{)", unsafe.at(c))
                              : to_utf8(is_control(c) ? U' ' : c);
  }
  return tex + "}";
}

}  // namespace

std::string with_tags(std::string picture, const Scene& scene) {
  if (scene.alt.empty()) return picture;
  constexpr std::string_view if_ours = R"(\ifdefined\fewlinestags\else\ifdefined\tagstructbegin)";
  return fmt::format(
      "{0}{1}}}%\n\\xdef\\fewlinestitle{{{2}}}%\n"
      R"({3}\leavevmode\csname tag_mc_end_push:\endcsname)"
      R"(\tagstructbegin{{tag=Figure, alt=\fewlinesalt{4}}}\tagmcbegin{{tag=Figure}}\fi\fi)"
      "\n{5}"
      R"({3}\tagmcend\tagstructend\csname tag_mc_begin_pop:n\endcsname{{}}\fi\fi)"
      "\n",
      opening, as_string(scene.alt), as_string(scene.title), if_ours,
      scene.title.empty() ? "" : ", title-o=\\fewlinestitle", picture);
}

bool has_tags(std::string_view picture) { return contains(picture, opening); }

std::string_view page_tagging() {
  // The package tagpdf is not part of a small TeX installation.
  return R"(\ExplSyntaxOn
\def\fewlinestags{}\def\fewlinesalt{}\def\fewlinestitle{}
\tl_new:N \g_fewlines_figures_tl \tl_new:N \g_fewlines_parents_tl
\sys_if_engine_luatex:T {
  \protected\def\pdfobj{\pdfextension obj~} \protected\def\pdfliteral{\pdfextension literal~}
  \protected\def\pdfcatalog{\pdfextension catalog~} \edef\pdfpageattr{\pdfvariable pageattr}
  \def\pdflastobj{\numexpr\pdffeedback lastobj\relax} \def\pdfpageref{\pdffeedback pageref~} }
\sys_if_engine_xetex:TF {
  \def\fewlines_root:{@root} \def\fewlines_all:{@all} \def\fewlines_page:{@thispage} \def\fewlines_figure:{@figure\thepage}
  \def\fewlines_code:n#1{\special{pdf:code~#1}}
  \def\fewlines_add:nn#1#2{\special{pdf:obj~\fewlines_figure:\space<<#1>>}\special{pdf:put~@thispage~<<#2>>}}
  \def\fewlines_end:nnn#1#2#3{\special{pdf:obj~@all~<<#1>>}\special{pdf:obj~@root~<<#2>>}\special{pdf:put~@catalog~<<#3>>}}
} {
  \pdfobj reserveobjnum \edef\fewlines_first:{\the\pdflastobj} \def\fewlines_all:{\fewlines_first:\space 0~R}
  \pdfobj reserveobjnum \edef\fewlines_second:{\the\pdflastobj} \def\fewlines_root:{\fewlines_second:\space 0~R}
  \def\fewlines_page:{\pdfpageref\thepage\space\space 0~R} \def\fewlines_figure:{\the\pdflastobj\space 0~R}
  \def\fewlines_code:n#1{\pdfliteral page{#1}}
  \def\fewlines_add:nn#1#2{\immediate\pdfobj{<<#1>>}\use:x{\global\pdfpageattr{#2}}}
  \def\fewlines_end:nnn#1#2#3{\immediate\pdfobj useobjnum\fewlines_first:{<<#1>>}
    \immediate\pdfobj useobjnum\fewlines_second:{<<#2>>}\pdfcatalog{#3}}
}
\def\fewlinestagged#1{
  \exp_args:NNV \str_set_convert:Nnnn \l_tmpa_str \fewlinesalt {default} {utf16/hex}
  \exp_args:NNV \str_set_convert:Nnnn \l_tmpb_str \fewlinestitle {default} {utf16/hex}
  \fewlines_add:nn
    {/Type/StructElem/S/Figure/P~\fewlines_all:/Pg~\fewlines_page:/K~0/Alt<\l_tmpa_str>/T<\l_tmpb_str>}
    {/StructParents~\thepage}
  \tl_gput_right:Nx \g_fewlines_figures_tl {\fewlines_figure:\space}
  \tl_gput_right:Nx \g_fewlines_parents_tl {\thepage[\fewlines_figure:]}
  \ifnum\value{page}=\fewlinespages\relax
    \fewlines_end:nnn {/Type/StructElem/S/Document/P~\fewlines_root:/K[\g_fewlines_figures_tl]}
      {/Type/StructTreeRoot/K~\fewlines_all:/ParentTree<</Nums[\g_fewlines_parents_tl]>>}
      {/MarkInfo<</Marked~true>>/StructTreeRoot~\fewlines_root:}
  \fi
  \gdef\fewlinesalt{}\gdef\fewlinestitle{}
  \fewlines_code:n{/Figure<</MCID~0>>BDC}#1\fewlines_code:n{EMC}}
\ExplSyntaxOff
)";
}

}  // namespace fewlines
