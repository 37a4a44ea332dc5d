#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "emit/tagging.hpp"
#include "emit/tikz.hpp"

namespace fewlines {
namespace {

// The class standalone is not part of a small TeX installation, so we ship out each picture ourselves.
constexpr std::string_view preamble = R"(\documentclass{article}
\usepackage{iftex}
\ifpdftex
  \IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
  \usepackage[utf8]{inputenc}
\fi
\usepackage{amsmath,amssymb,tikz}
\ifluatex
  \let\pdfpagewidth\pagewidth
  \let\pdfpageheight\pageheight
\fi
\hoffset=-1in
\voffset=-1in
% Each picture gets a page of its own size. Its margin of 2pt gives way to the width and height that the figure may have.
\newsavebox\fewlinesbox
\newcommand\fewlinestagged[1]{#1}
\newcommand\fewlinesbounds[2]{\gdef\fewlineswidest{#1}\gdef\fewlinestallest{#2}}
\newcommand\fewlinesspan[3]{\global#1=\dimexpr#2+4pt\relax
  \ifdim#1>#3\relax\global#1=#3\relax\fi
  \ifdim#1<\dimexpr#2\relax\global#1=\dimexpr#2\relax\fi}
\newenvironment{fewlinespage}{\fewlinesbounds\maxdimen\maxdimen\begin{lrbox}{\fewlinesbox}}{%
  \end{lrbox}%
  \fewlinesspan\pdfpagewidth{\wd\fewlinesbox}\fewlineswidest
  \fewlinesspan\pdfpageheight{\ht\fewlinesbox+\dp\fewlinesbox}\fewlinestallest
  \shipout\vbox to\pdfpageheight{\vss\hbox to\pdfpagewidth{\hss\fewlinestagged{\box\fewlinesbox}\hss}\vss}\stepcounter{page}}
)";

// Latin Modern has no Cyrillic or CJK, and TeX leaves out a character that its font lacks.
constexpr std::string_view fallback_fonts = R"(\ifluatex\IfFileExists{fontspec.sty}{%
  \usepackage{fontspec}
  \directlua{fewlinesfonts = {}}
  \foreach \family in {DejaVu Serif, Noto Serif CJK JP, Droid Sans Fallback}
    {\IfFontExistsTF{\family}{\directlua{table.insert(fewlinesfonts, "\family:mode=node;")}}{}}
  \directlua{luaotfload.add_fallback("fewlines", fewlinesfonts)}
  \setmainfont{Latin Modern Roman}[RawFeature={fallback=fewlines}]}{}\fi
)";

bool goes_beyond_latin(const std::string& picture) {
  constexpr unsigned char first_byte_of_greek = 0xCE;
  return std::ranges::any_of(picture, [](unsigned char byte) { return byte >= first_byte_of_greek; });
}

}  // namespace

std::string page_bounds(std::optional<double> width, std::optional<double> height) {
  if (!width && !height) return {};
  const auto length = [](std::optional<double> bound) {
    return bound && *bound < largest_tex_picture ? decimal(*bound, 4) + "pt" : "\\maxdimen";
  };
  return fmt::format("\\fewlinesbounds{{{}}}{{{}}}%\n", length(width), length(height));
}

std::string standalone_document(const std::vector<std::string>& pictures, std::string_view own_preamble) {
  std::string document(preamble);
  if (std::ranges::any_of(pictures, goes_beyond_latin)) document += fallback_fonts;
  if (std::ranges::any_of(pictures, has_tags))
    document += fmt::format("\\def\\fewlinespages{{{}}}\n{}", pictures.size(), page_tagging());
  if (!own_preamble.empty()) document.append(own_preamble).append("\n");
  document += "\\begin{document}\n";
  for (const std::string& picture : pictures) {
    document.append("\\begin{fewlinespage}\n").append(picture).append("\\end{fewlinespage}\n");
  }
  return document + "\\end{document}\n";
}

}  // namespace fewlines
