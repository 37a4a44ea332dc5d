#include <chrono>

#include "cli/commands.hpp"
#include "cli/process.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

using Snapshot = std::vector<std::pair<fs::file_time_type, std::uintmax_t>>;

/// Asking by name works on every file system, and with editors that save by renaming.
Snapshot snapshot(const std::vector<std::string>& files) {
  Snapshot state;
  std::error_code ignored;
  for (const std::string& file : files) {
    state.emplace_back(fs::last_write_time(file, ignored), fs::file_size(file, ignored));
  }
  return state;
}

}  // namespace

void watch_files(const CommandLine& call) {
  Snapshot drawn;
  Snapshot seen = snapshot(call.files);
  while (true) {
    Snapshot now = snapshot(call.files);
    // Files that are still being saved get time to settle.
    if (now == seen && now != drawn) {
      drawn = now;
      try {
        if (draw_files(call) == Status::drawn) say("fewlines: drawn; watching for changes\n");
      } catch (const Failure& failure) {
        if (failure.status() == Status::wrong_call) throw;
        say(failure.what());
      }
    }
    seen = std::move(now);
    pause_for(std::chrono::milliseconds(100));
  }
}

}  // namespace fewlines::cli
