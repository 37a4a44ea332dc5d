#include "cli/status_line.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <utility>

#include "cli/failure.hpp"

namespace fewlines::cli {
namespace {

constexpr std::string_view erase_line = "\r\033[K";

bool is_on_terminal() {
  const char* const kind = std::getenv("TERM");
  return ::isatty(STDERR_FILENO) == 1 && kind != nullptr && std::string_view(kind) != "dumb";
}

}  // namespace

StatusLine::StatusLine() : enabled_(is_on_terminal()) {}

void StatusLine::show(std::string_view text, bool expect_long) {
  if (!enabled_ || (!expect_long && std::chrono::steady_clock::now() - start_ < std::chrono::milliseconds(300))) return;
  say(fmt::format("{}fewlines: {}", erase_line, text));
  shown_ = true;
}

void StatusLine::clear() {
  if (std::exchange(shown_, false)) say(erase_line);
}

}  // namespace fewlines::cli
