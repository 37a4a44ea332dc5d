#include "cli/signals.hpp"

#include <array>

#include "cli/failure.hpp"

namespace fewlines::cli {
namespace {

constexpr std::array ending_signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
constexpr std::array write_signals{SIGPIPE, SIGXFSZ};

}  // namespace

void survive_failed_writes() {
  for (const int number : write_signals) std::signal(number, SIG_IGN);
}

HeldSignals::HeldSignals() {
  sigemptyset(&held_);
  for (const int number : ending_signals) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&held_, number);  // nohup ignores one
  }
  pthread_sigmask(SIG_BLOCK, &held_, &before_);
}

HeldSignals::~HeldSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

void HeldSignals::stop_if_pending() const {
  sigset_t pending;
  sigpending(&pending);
  for (const int number : ending_signals) {
    if (sigismember(&pending, number) == 1 && sigismember(&held_, number) == 1)
      throw Failure("fewlines", "interrupted");
  }
}

void HeldSignals::release_in_child() const {
  for (const int number : write_signals) std::signal(number, SIG_DFL);
  pthread_sigmask(SIG_SETMASK, &before_, nullptr);
}

}  // namespace fewlines::cli
