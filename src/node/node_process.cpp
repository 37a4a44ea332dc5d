// cli/process.hpp for WebAssembly, where Node does the work.
#include "cli/process.hpp"

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "cli/failure.hpp"

#ifdef __wasm__
#define FROM_NODE(name) __attribute__((import_module("node"), import_name(#name)))
#else
#define FROM_NODE(name)
#endif

// system.ts defines and explains these.
extern "C" {
FROM_NODE(removeFolder) void node_remove_folder(const char* path);
FROM_NODE(linkWorkingFolder) bool node_link_working_folder(const char* path);
FROM_NODE(runProgram) int node_run_program(const char* command);
FROM_NODE(searchPathSeparator) char node_search_path_separator();
FROM_NODE(pause) void node_pause(int milliseconds);
}

namespace fewlines::cli {

TemporaryFolder::TemporaryFolder() {
  const char* const root = std::getenv("TMPDIR");
  std::string pattern = std::filesystem::path(root != nullptr ? root : "") / "fewlines-XXXXXX";
  if (::mkdtemp(pattern.data()) == nullptr) throw system_failure(pattern, "make a temporary folder");
  path_ = pattern;
}

// Not remove_all: under Emscripten that may follow the link into the author's folder.
TemporaryFolder::~TemporaryFolder() { node_remove_folder(path_.c_str()); }

void TemporaryFolder::link_working_folder(const char* name) const {
  if (!node_link_working_folder((path_ / name).c_str()))
    throw Failure((path_ / name).string(), "cannot make this link");
}

std::optional<int> run_program(const Command& command, const HeldSignals& /*signals*/) {
  constexpr int timed_out = -1;
  constexpr int interrupted = -2;
  const nlohmann::json described{{"words", command.words},
                                 {"folder", command.folder.string()},
                                 {"terminal", command.terminal.string()},
                                 {"timeout", command.timeout},
                                 {"environment", command.environment}};
  const int status = node_run_program(described.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace).c_str());
  if (status == interrupted) throw Failure("fewlines", "interrupted");
  return status == timed_out ? std::nullopt : std::optional(status);
}

char search_path_separator() { return node_search_path_separator(); }

void pause_for(std::chrono::milliseconds time) { node_pause(static_cast<int>(time.count())); }

}  // namespace fewlines::cli
