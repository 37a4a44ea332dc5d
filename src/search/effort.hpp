#pragma once

#include <algorithm>

#include "embed/explore.hpp"

namespace fewlines {

/// How much each phase may do for one connected graph. An allowance grows with the graph up to a ceiling, which the
/// components of a figure share by their size. The numbers are those of the default effort.
class Effort {
 public:
  Effort(int level, int darts, double share) : level_(level), darts_(darts + 8), share_(share) {}

  /// For the same graph once crossings have added darts.
  Effort with_darts(int added) const {
    Effort larger = *this;
    larger.darts_ += added;
    return larger;
  }

  Budget planarizing() const { return {steps(30'000, 60'000'000) + 40 * darts_}; }
  Budget planning_lines() const { return {steps(200'000, 16'000'000)}; }
  Budget enumerating() const { return {steps(5'000, tapered(1'000'000)) + (darts_ < 2000 ? 8 * darts_ : 0)}; }
  /// These two are for each of the two lanes of the search.
  long long rank_tries() const { return tries(8, 800'000); }
  long long look_tries() const { return tries(8, 180'000); }

 private:
  /// The few tries that a very large graph could afford would change nothing that shows.
  long long tapered(long long ceiling) const { return std::min(ceiling, ceiling * 8'000 / darts_); }

  long long steps(long long per_dart, long long ceiling) const {
    if (level_ == 0) return 0;
    return (std::min(per_dart * darts_, static_cast<long long>(share_ * static_cast<double>(ceiling))) << 2 * level_) /
           64;
  }
  /// A try costs a little more than linear time.
  long long tries(long long per_dart, long long ceiling) const {
    return steps(per_dart * darts_, tapered(ceiling)) / (darts_ + darts_ * darts_ / 10'000);
  }

  int level_;
  long long darts_;
  double share_;
};

}  // namespace fewlines
