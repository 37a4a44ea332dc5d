#pragma once

#include <chrono>
#include <utility>

namespace fewlines::testing {

class Stopwatch {
 public:
  /// The milliseconds since the last call, or since the start.
  double lap() {
    const auto before = std::exchange(last_, std::chrono::steady_clock::now());
    return std::chrono::duration<double, std::milli>(last_ - before).count();
  }

 private:
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

}  // namespace fewlines::testing
