#include "wasm/paper.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "base/id.hpp"
#include "cli/stored_figure.hpp"

namespace fewlines::wasm {
namespace {

constexpr std::string_view advice = R"(% This paper builds with no program and no shell escape.
% For your own paper, take fewlines.sty, {0} and the files in fewlines-figures. Do not rename them.
% To change the figure or its options, drop {0} on the fewlines page, edit it there, and save a new zip.
)";

constexpr std::string_view paper_start = R"(\documentclass{article}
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
std::string key_of(std::string_view file, std::string_view figure) {
  constexpr int key_length = 16;
  std::string key = cli::digest(fmt::format("{}...{}..", in_hex(file), in_hex(figure))).substr(0, key_length);
  for (char& digit : key) digit = digit >= 'a' ? static_cast<char>(digit - 'a' + 'A') : digit;
  return key;
}

}  // namespace

std::map<std::string, std::string> paper_files(const Input& file, const std::string& preamble) {
  const Result result = draw({.inputs = {file}, .separate = true, .preamble = preamble});
  if (!result.ok) throw std::runtime_error(result.messages);

  std::map<std::string, std::string> files{{file.name, file.content}};
  std::string paper = fmt::format(advice, file.name).append(paper_start);
  std::set<std::string> keys;
  for (int number = 1; number <= size_of(result.figures); ++number) {
    const DrawnFigure& figure = result.figures[number - 1];
    const std::string chosen = result.figures.size() == 1 ? "" : std::to_string(number);
    const std::string key = *keys.insert(key_of(file.name, chosen)).first;
    files[cli::figure_path(key)] = cli::figure_heading(&file, figure) + figure.output;
    paper += fmt::format(figure_environment, chosen.empty() ? "" : "[figure=" + chosen + "]", file.name, number);
    if (number % figures_between_page_breaks == 0) paper += "\\clearpage\n";
  }
  files["main.tex"] = paper + "\n\\end{document}\n";
  files[std::string(cli::index_path)] = cli::index_text(keys, {{"main", keys}});
  return files;
}

}  // namespace fewlines::wasm
