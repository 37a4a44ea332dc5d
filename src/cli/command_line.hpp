#pragma once

#include <string>
#include <vector>

#include "api/fewlines.hpp"

namespace fewlines::cli {

/// What a command line asks for.
struct CommandLine {
  std::vector<std::string> files;  ///< "-" is standard input
  std::string from;
  Input standard_input{.name = "<stdin>"};  ///< without its content
  Request request;                          ///< without its inputs
  bool pdf = false;
  std::string extension;  ///< for the files of `output_dir`
  std::string output;     ///< empty for standard output
  std::string output_dir;
  std::string engine;
  std::string preamble;  ///< a file
  double timeout = 0;
  bool check = false;
  bool watch = false;
  bool stats = false;
  bool tex = false;
  bool prune = false;
  std::string tex_request;
  std::string answer;  ///< to --help, --sty or the like, for `output`; nothing else is done then
};

/// Warns of each flag that has no effect. Throws Failure.
CommandLine parse_command_line(const std::vector<std::string>& arguments);

}  // namespace fewlines::cli
