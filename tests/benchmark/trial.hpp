// Times fewlines on one input.
#pragma once

#include <array>

#include <functional>
#include "benchmark/families.hpp"
#include "benchmark/quality.hpp"

namespace fewlines::testing {

struct Trial {
  Quality quality;
  int fewest_segments = 0;  ///< as far as is proven
  double milliseconds = 0;
  double megabytes = 0;
  std::array<char, 200> stages = {};  ///< their milliseconds, as text
};

/// From the text to JSON, in a process of its own, so that it has its own peak of memory.
Trial trial_of(const Family& family, int vertices, std::string (*statements)(const Pairs&) = nullptr);

/// Likewise, and on to the page if asked.
Trial trial_of(const std::function<Sample()>& sample, bool with_page);

}  // namespace fewlines::testing
