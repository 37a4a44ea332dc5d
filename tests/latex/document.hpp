// A folder in which a paper is built.
#pragma once

#include "cli/workspace.hpp"

namespace fewlines::testing {

class Document : public Workspace {
 public:
  /// The body starts on line 3.
  void write_main(const std::string& body, const std::string& preamble = "") const {
    write("main.tex", "\\documentclass{article}" + preamble + "\\usepackage{fewlines}\n\\begin{document}\n" + body +
                          "\n\\end{document}\n");
  }
  RunResult tex(const std::string& escape = "-no-shell-escape", const std::string& engine = "pdflatex") const {
    return run({engine, escape, "-interaction=nonstopmode", "main.tex"});
  }
  std::string text(const std::string& pdf = "main.pdf") const { return pdf_text(path() / pdf); }
  /// Takes the program off the PATH, even if one is installed.
  RunResult without_program(const std::string& script) const {
    return shell(R"(mkdir -p .bin; IFS=:; for folder in $PATH; do ln -s "$folder"/* .bin 2> /dev/null; done
                    rm .bin/fewlines; PATH=$PWD/.bin; )" +
                 script);
  }
};

inline bool is_clean(const RunResult& run) {
  UNSCOPED_INFO(run.out << run.err);
  return run.status == 0 && run.out.find("fewlines Warning") == std::string::npos;
}

}  // namespace fewlines::testing
