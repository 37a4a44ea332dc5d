#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "base/id.hpp"

namespace fewlines {

/// SplitMix64 (Steele, Lea and Flood). The standard distributions differ between libraries, and output must not.
/// Never draw in two operands or arguments of one expression: compilers evaluate those in different orders.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
  }
  /// A number from 0 to `bound` - 1.
  int below(int bound) { return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(bound)) >> 32U); }
  bool one_in(int cases) { return below(cases) == 0; }

  template <class Container>
  const auto& pick(const Container& items) {
    return items[below(size_of(items))];
  }
  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (int i = size_of(items); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace fewlines
