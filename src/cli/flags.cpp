#include "cli/flags.hpp"

#include <fmt/core.h>

#include "figure/options.hpp"
#include "import/import.hpp"

namespace fewlines::cli {

std::string Flag::synopsis() const {
  return fmt::format("{}--{}{}{}", letter.empty() ? "" : fmt::format("-{}, ", letter), name, values.empty() ? "" : " ",
                     values);
}

const std::vector<Flag>& program_flags() {
  static const std::vector<Flag> flags{
      {"output", "PATH", "", "write there, not to standard output; the extension tells the format", "o"},
      {"output-dir", "FOLDER", "", "write one file a figure into this folder"},
      {"format", output_format_words, "tikz", "what to write; tikz is a picture to input, standalone a whole document"},
      {"embedding", "", "", "with --format few, write the chosen embedding too, to keep or edit it"},
      {"freeze", "", "", "with --format few, write the drawing itself as a fixed layout, to keep or edit it"},
      {"page", "", "", "with --format json, report the picture in points too"},
      {"figure", "NAME", "", "only the figure of this name, or at this position in its file"},
      {"from", input_format_words, "", "the input format, where neither extension nor content tells"},
      {"origin", "FILE:LINE", "", "where standard input stands in a document, for messages"},
      {"engine", "PROGRAM", "pdflatex", "what makes a PDF: pdflatex, xelatex, lualatex or the path of one"},
      {"preamble", "FILE", "", "your macros and packages; without TeX, simple macros are expanded"},
      {"timeout", "SECONDS", "120", "how long TeX may run"},
      {"check", "", "", "write nothing, and fail if an output file is missing or out of date"},
      {"watch", "", "", "draw again whenever an input changes, until interrupted"},
      {"stats", "", "", "write the counts of each figure to standard error"},
      {"tex", "", "", "each FILE names a LaTeX document: draw the figures that its last run asked for"},
      {"prune", "", "", "with --tex, delete the generated figures that no document uses"},
      {"latexmkrc", "", "", "print the rule that lets latexmk run fewlines"},
      {"sty", "", "", "print the LaTeX package, to save as fewlines.sty beside a document"},
      {"pandoc-filter", "", "", "print the filter for Pandoc and Quarto, to save as fewlines.lua"},
      {"tex-request", "REQUEST", "", "draw one figure for the LaTeX package, which passes this itself"},
      {"manual", "man|markdown|bash|zsh|fish", "", "print this reference in another form, or completions for a shell"},
      {"help", "", "", "print examples and all options", "h"},
      {"version", "", "", "print the version"},
  };
  return flags;
}

std::vector<Flag> figure_flags() {
  std::vector<Flag> flags;
  for (const OptionSpec& spec : option_table()) {
    flags.push_back({spec.name, spec.values, spec.values.empty() ? "" : spec.default_value, spec.help});
  }
  return flags;
}

std::vector<Flag> all_flags() {
  std::vector<Flag> flags = program_flags();
  for (const Flag& flag : figure_flags()) flags.push_back(flag);
  return flags;
}

}  // namespace fewlines::cli
