#include "cli/pdf.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <thread>

#include "base/id.hpp"
#include "base/text.hpp"
#include "cli/failure.hpp"
#include "cli/files.hpp"
#include "cli/signals.hpp"
#include "text/measured.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

constexpr int not_started = 127;
constexpr std::size_t most_bytes = 1 << 30;

/// The identifier of a PDF would otherwise depend on the folder in which it was made.
constexpr std::string_view same_bytes = R"(\ifdefined\pdftrailerid\pdftrailerid{}\fi)"
                                        R"(\ifdefined\pdfvariable\pdfvariable suppressoptionalinfo 512\relax\fi)";

/// Writes a line for each label: its key, the size assumed in tenths of a point, and its true size in points.
/// It has no line end, so that TeX's line numbers stay those of the document.
constexpr std::string_view measuring =
    R"(\newwrite\fewlinessizes\immediate\openout\fewlinessizes=figure.sizes \newbox\fewlineslabel)"
    R"(\def\fewlinesbetween#1#2{\pgfpointdiff{\pgfpointanchor{fewlines-specimen}{#1}})"
    R"({\pgfpointanchor{fewlines-specimen}{#2}}})"
    R"(\long\def\fewlinesmeasure#1#2#3#4#5#6{\setbox\fewlineslabel\hbox{\node[overlay, #5, rectangle, inner sep=0pt,)"
    R"( outer sep=0pt, minimum size=0pt, text height=, text depth=, reset cm] (fewlines-specimen) {#6};})"
    R"(\fewlinesbetween{base west}{north east}\pgfgetlastxy\fewlineswidth\fewlinesheight)"
    R"(\fewlinesbetween{south}{base}\pgfgetlastxy\fewlinesunused\fewlinesdepth)"
    R"(\immediate\write\fewlinessizes{#1,#2,#3,#4,\fewlineswidth,\fewlinesheight,\fewlinesdepth}})";

std::string misfits_in(std::string_view sizes) {
  std::string report;
  const std::string numbers = replaced(sizes, "pt", "");
  for (const std::string_view line : split(numbers, '\n')) {
    const std::vector<std::string_view> fields = split(trimmed(line), ',');
    if (fields.size() != 7) continue;
    const auto extent_at = [&](int first, double per_point) {
      const auto length = [&](int field) {
        return std::clamp(parse_number(fields[field]).value_or(0), 0.0, 1e6) / per_point;
      };
      return Extent{length(first), length(first + 1), length(first + 2)};
    };
    const Extent measured = extent_at(4, 1);
    if (suits(extent_at(1, tenths_per_point), measured)) continue;
    report += fmt::format("{},{},{},{}:", fields[0], in_tenths(measured.width), in_tenths(measured.height),
                          in_tenths(measured.depth));
  }
  return report;
}

class TemporaryFolder {
 public:
  TemporaryFolder() {
    const char* const root = std::getenv("TMPDIR");
    std::string pattern = fs::absolute(root != nullptr && *root != '\0' ? root : "/tmp") / "fewlines-XXXXXX";
    if (::mkdtemp(pattern.data()) == nullptr) throw system_failure(pattern, "make a temporary folder");
    path_ = pattern;
  }
  ~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  fs::path operator/(const char* name) const { return path_ / name; }

 private:
  fs::path path_;
};

/// A run of TeX. Whatever it started ends with it.
class Run {
 public:
  Run(const std::string& engine, const TemporaryFolder& folder, double timeout, const HeldSignals& signals) {
    const std::string program = engine.find('/') == std::string::npos ? engine : fs::absolute(engine).string();
    const char* const inherited = std::getenv("TEXINPUTS");
    // A label may refer to a file in the author's folder.
    const std::string search =
        fmt::format(".:{}:{}", fs::current_path().string(), inherited != nullptr ? inherited : "");
    process_ = ::fork();
    if (process_ < 0) throw system_failure(engine, "start");
    ::setpgid(process_, process_);
    if (process_ > 0) return;

    // No other thread runs at this point, so the child may allocate.
    signals.release_in_child();
    ::setenv("TEXINPUTS", search.c_str(), 1);
    ::setenv("SOURCE_DATE_EPOCH", "0", 0);
    ::setenv("max_print_line", "1000", 1);
    // These end a TeX that loops even if we are killed, and before its log fills the disk.
    lower_limit(RLIMIT_CPU, static_cast<rlim_t>(timeout) + 5);
    lower_limit(RLIMIT_FSIZE, most_bytes);
    const int terminal = ::open((folder / "terminal").c_str(), O_WRONLY | O_CREAT, 0600);
    const bool ready = ::dup2(::open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0 &&
                       ::dup2(terminal, STDOUT_FILENO) >= 0 && ::dup2(terminal, STDERR_FILENO) >= 0 &&
                       ::chdir((folder / ".").c_str()) == 0;
    if (ready) {
      ::execlp(program.c_str(), program.c_str(), "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error",
               "figure.tex", nullptr);
    }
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

/// TeX's first error, and the text that it had just read.
Failure tex_failure(const std::string& engine, std::string_view log, int status) {
  constexpr std::size_t longest = 200;
  const std::vector<std::string_view> lines = split(log, '\n');
  const auto error = std::ranges::find_if(lines, [](std::string_view line) { return line.starts_with('!'); });
  if (error == lines.end()) {
    const std::string_view last = split(trimmed(log), '\n').back();
    return {engine, fmt::format("TeX ended with status {} and made no PDF", status),
            std::string(last.substr(0, longest))};
  }
  std::string what(trimmed(error->substr(1, longest)));
  if (what.starts_with("Undefined control") && error + 1 != lines.end()) {
    const std::string_view context = trimmed(error[1]);
    what = fmt::format("{} is not defined", in_quotes(context.substr(std::min(context.rfind('\\'), context.size()))));
  }
  const auto place = std::find_if(error, lines.end(), [](std::string_view line) { return line.starts_with("l."); });
  if (place != lines.end()) {
    what += fmt::format(" (at {})", trimmed(place->substr(std::min(place->find(' '), place->size()), longest)));
  }
  const auto mentions = [&](std::string_view word) { return what.find(word) != std::string::npos; };
  std::string hint = "look at the TeX in labels and styles; --format standalone writes the document that failed";
  if (mentions("is not defined")) hint = "correct it, or define your macros in a file for --preamble";
  if (mentions("capacity exceeded")) hint = "try --engine lualatex, or --format svg";
  if (mentions("Unicode character")) hint = "try --engine lualatex";
  if (mentions("not found")) hint = "a TeX package is missing; Debian has TikZ in texlive-pictures";
  return {engine, what, hint};
}

}  // namespace

Typesetting make_pdf(std::string_view document, const std::string& engine, double timeout) {
  const HeldSignals signals;
  const TemporaryFolder folder;
  write_outputs({{folder / "figure.tex", fmt::format("{}{}{}", same_bytes, measuring, document)}}, {});
  Run run(engine, folder, timeout, signals);
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(timeout);
  while (!run.has_ended()) {
    signals.stop_if_pending();
    if (std::chrono::steady_clock::now() > deadline) {
      throw Failure(engine, fmt::format("TeX was stopped after {} s", decimal(timeout)),
                    "a label may loop; for a large figure raise --timeout, or use --format svg");
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  if (run.exit_status() == not_started) {
    throw Failure(engine, "cannot start this TeX engine",
                  "install TeX, name another with --engine, or use --format svg");
  }
  if (run.exit_status() != 0 || !fs::exists(folder / "figure.pdf")) {
    throw tex_failure(engine, read_file(folder / "terminal", 1 << 22), run.exit_status());
  }
  return {read_file(folder / "figure.pdf", most_bytes), misfits_in(read_file(folder / "figure.sizes", most_bytes))};
}

}  // namespace fewlines::cli
