// A folder in which the program is used as a person would use it.
#pragma once

#include <cstdlib>
#include <set>

#include "support/catch.hpp"
#include "support/tex.hpp"

namespace fewlines::testing {

/// Shows the text if the assertion around the call fails.
inline bool holds(const std::string& text, std::string_view part) {
  UNSCOPED_INFO(text);
  return text.find(part) != std::string::npos;
}

class Workspace : public TemporaryFolder {
 public:
  static std::filesystem::path source_dir() { return FEWLINES_SOURCE_DIR; }
  static std::filesystem::path build_dir() { return std::filesystem::path(FEWLINES_PROGRAM).parent_path(); }

  /// With the program on the PATH and the package where TeX looks.
  RunResult run(const std::vector<std::string>& command, std::string_view input = {}) const {
    const char* const inherited = std::getenv("PATH");
    return testing::run(command, path(), input,
                        {"PATH=" + build_dir().string() + ":" + (inherited != nullptr ? inherited : ""),
                         "TEXINPUTS=.:" + (source_dir() / "src/latex").string() + ":", "max_print_line=1000"});
  }
  RunResult fewlines(std::vector<std::string> arguments, std::string_view input = {}) const {
    arguments.insert(arguments.begin(), FEWLINES_PROGRAM);
    return run(arguments, input);
  }
  RunResult shell(const std::string& script) const { return run({"bash", "-c", script}); }

  void write_script(const std::string& name, const std::string& body) const {
    write(name, "#!/bin/sh\n" + body + "\n");
    std::filesystem::permissions(path() / name, std::filesystem::perms::owner_all);
  }
  void copy_example(const std::string& name) const {
    for (const auto& entry : std::filesystem::directory_iterator(source_dir() / "examples" / name)) {
      if (entry.path().filename() == "out" || entry.path().filename() == "fewlines-figures") continue;
      std::filesystem::copy(entry.path(), path() / entry.path().filename(), std::filesystem::copy_options::recursive);
    }
  }
  /// Every file and folder, hidden ones too.
  std::set<std::string> listing(const std::string& folder = "") const {
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(path() / folder)) {
      names.insert(entry.path().lexically_relative(path() / folder).string());
    }
    return names;
  }
};

}  // namespace fewlines::testing
