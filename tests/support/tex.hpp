// Running programs, TeX above all, in a folder of their own.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace fewlines::testing {

/// A new empty folder, removed with all that it holds.
class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }
  /// Makes the folders on the way too.
  void write(const std::filesystem::path& name, std::string_view content) const;
  /// Empty if there is no such file.
  std::string read(const std::filesystem::path& name) const;
  bool has(const std::filesystem::path& name) const { return std::filesystem::exists(path_ / name); }

 private:
  std::filesystem::path path_;
};

/// Empty if there is no such file.
std::string read_file(const std::filesystem::path& path);

struct RunResult {
  int status = 0;  ///< 127 if the program could not be started; 128 + n after signal n
  std::string out;
  std::string err;
};

/// Runs a program with no shell between. `environment` holds NAME=value entries that override ours.
RunResult run(const std::vector<std::string>& command, const std::filesystem::path& folder, std::string_view input = {},
              const std::vector<std::string>& environment = {});

/// Writes `document` to main.tex and runs the engine on it once, without shell escape. The terminal log is in `out`.
RunResult run_tex(const TemporaryFolder& folder, std::string_view document, const std::string& engine = "pdflatex");

/// What pdftotext finds in a PDF, with a form feed after each page.
std::string pdf_text(const std::filesystem::path& pdf);

}  // namespace fewlines::testing
