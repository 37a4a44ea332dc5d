// Other programs, started without a shell. All of these throw Failure. node/node_process.cpp has them for WebAssembly.
#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/signals.hpp"

namespace fewlines::cli {

class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  std::filesystem::path operator/(const char* name) const { return path_ / name; }
  /// Makes `name` in this folder lead to the working folder.
  void link_working_folder(const char* name) const;

 private:
  std::filesystem::path path_;
};

struct Command {
  std::vector<std::string> words;
  std::filesystem::path folder;
  std::filesystem::path terminal;  ///< the file that gets all it prints
  double timeout;                  ///< in seconds
  std::map<std::string, std::string> environment = {};
};

inline constexpr int not_started = 127;
/// Of a file that a program writes.
inline constexpr std::size_t most_written_bytes = 1 << 30;

/// The exit status, or nothing if the time ran out. Whatever the program started ends with it.
std::optional<int> run_program(const Command& command, const HeldSignals& signals);

/// What parts the folders in a variable such as TEXINPUTS.
char search_path_separator();

void pause_for(std::chrono::milliseconds time);

}  // namespace fewlines::cli
