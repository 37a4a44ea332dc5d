#include "cli/process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "cli/failure.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

class Run {
 public:
  Run(Command command, const HeldSignals& signals) {
    std::string& program = command.words.front();
    if (program.find('/') != std::string::npos) program = fs::absolute(program).string();
    process_ = ::fork();
    if (process_ < 0) throw system_failure(program, "start");
    ::setpgid(process_, process_);
    if (process_ > 0) return;

    // No other thread runs at this point, so the child may allocate.
    signals.release_in_child();
    for (const auto& [name, value] : command.environment) ::setenv(name.c_str(), value.c_str(), 1);
    // These end a TeX that loops even if we are killed, and before its log fills the disk.
    lower_limit(RLIMIT_CPU, static_cast<rlim_t>(command.timeout) + 5);
    lower_limit(RLIMIT_FSIZE, most_written_bytes);
    std::vector<char*> words;
    for (std::string& word : command.words) words.push_back(word.data());
    words.push_back(nullptr);
    const int terminal = ::open(command.terminal.c_str(), O_WRONLY | O_CREAT, 0600);
    const bool ready = ::dup2(::open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0 &&
                       ::dup2(terminal, STDOUT_FILENO) >= 0 && ::dup2(terminal, STDERR_FILENO) >= 0 &&
                       ::chdir(command.folder.c_str()) == 0;
    if (ready) ::execvp(program.c_str(), words.data());
    ::_exit(not_started);
  }
  ~Run() {
    ::kill(-process_, SIGKILL);
    if (!has_ended_) ::waitpid(process_, nullptr, 0);
  }
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  bool has_ended() { return has_ended_ = ::waitpid(process_, &status_, WNOHANG) != 0; }
  int exit_status() const { return WIFEXITED(status_) ? WEXITSTATUS(status_) : 128 + WTERMSIG(status_); }

 private:
  static void lower_limit(decltype(RLIMIT_CPU) resource, rlim_t most) {
    rlimit limit{};
    ::getrlimit(resource, &limit);
    limit.rlim_cur = std::min(limit.rlim_cur, most);
    ::setrlimit(resource, &limit);
  }

  pid_t process_;
  int status_ = 0;
  bool has_ended_ = false;
};

}  // namespace

TemporaryFolder::TemporaryFolder() {
  const char* const root = std::getenv("TMPDIR");
  std::string pattern = fs::absolute(root != nullptr && *root != '\0' ? root : "/tmp") / "fewlines-XXXXXX";
  if (::mkdtemp(pattern.data()) == nullptr) throw system_failure(pattern, "make a temporary folder");
  path_ = pattern;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

void TemporaryFolder::link_working_folder(const char* name) const {
  fs::create_directory_symlink(fs::current_path(), path_ / name);
}

std::optional<int> run_program(const Command& command, const HeldSignals& signals) {
  Run run(command, signals);
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(command.timeout);
  while (!run.has_ended()) {
    signals.stop_if_pending();
    if (std::chrono::steady_clock::now() > deadline) return std::nullopt;
    pause_for(std::chrono::milliseconds(5));
  }
  return run.exit_status();
}

char search_path_separator() { return ':'; }

void pause_for(std::chrono::milliseconds time) { std::this_thread::sleep_for(time); }

}  // namespace fewlines::cli
