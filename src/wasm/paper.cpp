#include "wasm/paper.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "base/id.hpp"
#include "cli/stored_figure.hpp"

namespace fewlines::wasm {
namespace {

constexpr std::string_view source_name = "figure.few";

constexpr std::string_view paper_start = R"(% This paper builds as it is, with no program and no shell escape.
% To use the figure in your own paper, copy fewlines.sty, figure.few and the folder fewlines-figures.
% To change it, drop figure.few on the fewlines page, edit it there, and save a new zip.
\documentclass{article}
\usepackage{iftex}
\ifpdftex
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
\fi
\usepackage{amsmath,amssymb}
\usepackage{fewlines}

\begin{document}

\section{A graph}

Figure~\ref{fig:graph1} shows the graph.
)";

constexpr std::string_view figure_environment = R"(
\begin{{figure}}[htp]
  \centering
  \fewlinesinput{}{{{}}}
  \caption{{A graph with \fewlinesvertices{{}} vertices and \fewlinesedges{{}} edges.}}
  \label{{fig:graph{}}}
\end{{figure}}
)";

/// Without it, LaTeX runs out of room for figures that wait for a place.
constexpr int figures_between_page_breaks = 10;

std::string in_hex(std::string_view text) {
  std::string digits;
  for (const unsigned char byte : text) digits += fmt::format("{:02X}", byte);
  return digits;
}

/// As fewlines.sty makes it for a file with no option but `figure`.
std::string key_of(std::string_view figure) {
  constexpr int key_length = 16;
  std::string key = cli::digest(fmt::format("{}...{}..", in_hex(source_name), in_hex(figure))).substr(0, key_length);
  for (char& digit : key) digit = digit >= 'a' ? static_cast<char>(digit - 'a' + 'A') : digit;
  return key;
}

}  // namespace

std::map<std::string, std::string> paper_files(const std::string& source) {
  const Input input{source, std::string(source_name)};
  const Result result = draw({.inputs = {input}, .separate = true});
  if (!result.ok) throw std::runtime_error(result.messages);

  std::map<std::string, std::string> files{{input.name, source}};
  std::string paper(paper_start);
  std::set<std::string> keys;
  for (int number = 1; number <= size_of(result.figures); ++number) {
    const DrawnFigure& figure = result.figures[number - 1];
    const std::string chosen = result.figures.size() == 1 ? "" : std::to_string(number);
    const std::string key = *keys.insert(key_of(chosen)).first;
    files[cli::figure_path(key)] = cli::figure_heading(&input, figure) + figure.output;
    paper += fmt::format(figure_environment, chosen.empty() ? "" : "[figure=" + chosen + "]", source_name, number);
    if (number % figures_between_page_breaks == 0) paper += "\\clearpage\n";
  }
  files["main.tex"] = paper + "\n\\end{document}\n";
  files[std::string(cli::index_path)] = cli::index_text(keys, {{"main", keys}});
  return files;
}

}  // namespace fewlines::wasm
