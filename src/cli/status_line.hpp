#pragma once

#include <chrono>
#include <string_view>

namespace fewlines::cli {

/// Tells on a terminal what a long run is doing, and leaves no trace. A short run shows nothing.
class StatusLine {
 public:
  StatusLine();
  ~StatusLine() { clear(); }
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;

  /// `expect_long` shows it at once: the next chance may be far off.
  void show(std::string_view text, bool expect_long);
  void clear();

 private:
  bool enabled_;
  bool shown_ = false;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace fewlines::cli
