#include "support/tex.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace fewlines::testing {
namespace {

bool redirect(int descriptor, const std::filesystem::path& file, int flags) {
  const int opened = open(file.c_str(), flags | O_CLOEXEC, 0600);
  return opened >= 0 && dup2(opened, descriptor) >= 0;
}

}  // namespace

TemporaryFolder::TemporaryFolder() {
  std::string pattern = (std::filesystem::temp_directory_path() / "fewlines-test-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
  path_ = pattern;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

void TemporaryFolder::write(const std::filesystem::path& name, std::string_view content) const {
  std::filesystem::create_directories((path_ / name).parent_path());
  std::ofstream(path_ / name, std::ios::binary) << content;
}

std::string TemporaryFolder::read(const std::filesystem::path& name) const { return read_file(path_ / name); }

std::string read_file(const std::filesystem::path& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  return content.str();
}

RunResult run(const std::vector<std::string>& command, const std::filesystem::path& folder, std::string_view input,
              const std::vector<std::string>& environment) {
  // Files rather than pipes, which would block once they are full.
  const TemporaryFolder streams;
  streams.write("in", input);
  std::vector<std::string> words = command;
  std::vector<std::string> settings = environment;
  std::vector<char*> arguments(words.size() + 1, nullptr);
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();

  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("cannot start " + command.front());
  if (child == 0) {
    for (std::string& setting : settings) putenv(setting.data());
    if (redirect(STDIN_FILENO, streams.path() / "in", O_RDONLY) &&
        redirect(STDOUT_FILENO, streams.path() / "out", O_WRONLY | O_CREAT) &&
        redirect(STDERR_FILENO, streams.path() / "err", O_WRONLY | O_CREAT) && chdir(folder.c_str()) == 0) {
      execvp(arguments[0], arguments.data());
    }
    _exit(127);
  }
  int status = 0;
  if (waitpid(child, &status, 0) != child) throw std::runtime_error("lost track of " + command.front());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), streams.read("out"), streams.read("err")};
}

RunResult run_tex(const TemporaryFolder& folder, std::string_view document, const std::string& engine) {
  folder.write("main.tex", document);
  return run({engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "main.tex"}, folder.path(), {},
             {"max_print_line=10000"});
}

std::string pdf_text(const std::filesystem::path& pdf) {
  return run({"pdftotext", "-raw", "-enc", "UTF-8", pdf.filename().string(), "-"}, pdf.parent_path()).out;
}

}  // namespace fewlines::testing
