#pragma once

#include <csignal>

namespace fewlines::cli {

/// Turns a closed pipe and a limit on file size into failed writes, which can be reported and undone.
void survive_failed_writes();

/// Holds back the signals that end a program while temporary files exist. They take effect at the end of its scope,
/// so declare it before whatever must be cleaned up.
class HeldSignals {
 public:
  HeldSignals();
  ~HeldSignals();
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;

  /// Throws Failure if one has arrived.
  void stop_if_pending() const;
  /// For a child process: the state of signals that the program started with.
  void release_in_child() const;

 private:
  sigset_t held_{};
  sigset_t before_{};
};

}  // namespace fewlines::cli
