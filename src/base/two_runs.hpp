#pragma once

#include <array>
#include <future>

#include "base/random.hpp"

namespace fewlines {

#ifdef __EMSCRIPTEN__
/// There, std::async would wait for ever for the thread that it failed to start.
inline constexpr bool has_threads = false;
#else
inline constexpr bool has_threads = true;
#endif

/// Runs two searches, each with its own seed, so that the results are the same with one core or two.
template <class Search>
auto in_two_runs(long long work, std::uint64_t seed, Search search) {
  constexpr long long worth_a_thread = 600;
  const auto run = [&](int number) {
    Random random(seed + number);
    return search(number, random);
  };
  auto second = std::async(
      has_threads && work > worth_a_thread ? std::launch::async | std::launch::deferred : std::launch::deferred, run,
      1);
  auto first = run(0);
  return std::array{std::move(first), second.get()};
}

}  // namespace fewlines
