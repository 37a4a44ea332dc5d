#pragma once

#include <algorithm>

#include "base/budget.hpp"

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

  /// Compact boxes leave nothing to prove by enumeration, and much more for the local search to find.
  Effort with_compact_boxes(long long largest_degree) const {
    Effort shifted = *this;
    // A flow takes time quadratic in the degree, and most so before the solver starts to treat hubs apart.
    const long long degree = std::min(largest_degree, hopeless_degree);
    const long long excess = std::clamp(degree - usual_degree, 0LL, 100LL);
    shifted.darts_ += degree * degree / 100 + excess * excess / 6;
    shifted.for_embeddings_ = for_embeddings_of_boxes;
    shifted.for_rank_.per_dart = std::clamp(darts_ / darts_per_box_try, for_rank_.per_dart, most_box_tries);
    shifted.for_badness_ = for_badness_of_boxes;
    return shifted;
  }

  /// A drawing that misses its room has its labels shrunk, which is worth a longer search.
  Effort with_room() const {
    Effort longer = *this;
    longer.for_badness_ = {more_for_a_room * for_badness_.per_dart, more_for_a_room * for_badness_.ceiling};
    return longer;
  }

  Budget planarizing() const { return {steps(for_crossings) + one_planarization * darts_}; }
  Budget planning_lines() const { return {steps(for_lines)}; }
  Budget varying_lines() const { return {steps(for_lines) / 4}; }
  Budget planning_embedding() const { return {steps(for_spqr_trees)}; }
  Budget enumerating() const {
    return {steps(tapered(for_embeddings_)) + (darts_ < small_graph ? a_few_flows * darts_ : 0)};
  }
  Budget routing() const { return {std::max(steps(for_routes), a_few_routes) + steps_per_route * darts_}; }
  /// These six are for each of the two runs of a search.
  Budget annealing() const {
    return {darts_ > largest_annealed
                ? 0
                : std::max(steps(tapered({for_places.per_dart * darts_, for_places.ceiling}, many_drawings)),
                           a_few_moves * darts_)};
  }
  Budget ordering() const { return {std::max(steps(tapered(for_orders, large_digraph)), steps(for_a_few_sweeps))}; }
  Budget levelling() const { return {steps(for_levels)}; }
  Budget placing_freely() const { return {steps({for_free_places.per_dart * darts_, for_free_places.ceiling})}; }
  long long rank_tries() const { return tries(for_rank_); }
  long long badness_tries() const { return tries(for_badness_); }
  /// What is enough for a start where a graph has few drawings.
  long long first_badness_tries() const {
    const long long size = std::min(darts_, many_drawings);
    return std::min(badness_tries(), 1 + badness_tries() * size * size / (many_drawings * many_drawings));
  }

 private:
  /// In steps, which cost about as much as a visit to one dart.
  struct Allowance {
    long long per_dart;
    long long ceiling;
  };
  static constexpr Allowance for_crossings{30'000, 60'000'000};
  static constexpr Allowance for_orders{70'000, 9'000'000};
  static constexpr Allowance for_a_few_sweeps{1'000, 60'000'000};
  static constexpr Allowance for_routes{1'000'000, 4'000'000};
  static constexpr Allowance for_places{2'000, 9'000'000};         // for each pair of darts
  static constexpr Allowance for_free_places{30'000, 90'000'000};  // likewise
  static constexpr Allowance for_levels{25'000, 4'000'000};
  static constexpr Allowance for_spqr_trees{2'000, 600'000};
  static constexpr Allowance for_lines{200'000, 16'000'000};
  /// With compact boxes, in place of two members below.
  static constexpr Allowance for_embeddings_of_boxes{1'000, 200'000};

  static constexpr Allowance for_badness_of_boxes{5, 130'000};
  static constexpr long long darts_per_box_try = 8;
  static constexpr long long most_box_tries = 32;
  static constexpr long long more_for_a_room = 4;  ///< as a factor

  /// Steps for each dart that even effort 0 gets.
  static constexpr long long one_planarization = 40;
  static constexpr long long a_few_flows = 8;
  static constexpr long long a_few_moves = 4'000;
  static constexpr long long steps_per_route = 700;
  static constexpr long long a_few_routes = 2'000'000;  ///< in all
  /// In darts.
  static constexpr long long many_drawings = 120;
  static constexpr long long largest_annealed = 240;

  static constexpr long long large_digraph = 2'200;
  static constexpr long long small_graph = 2'000;
  static constexpr long long large_graph = 8'000;
  static constexpr long long twice_as_slow = 10'000;
  static constexpr long long usual_degree = 24;
  static constexpr long long hopeless_degree = 100'000;
  static constexpr int default_level = 3;

  /// The few tries that a very large graph could afford would change nothing that shows.
  Allowance tapered(Allowance allowance, long long large = large_graph) const {
    return {allowance.per_dart, std::min(allowance.ceiling, allowance.ceiling * large / darts_)};
  }

  long long steps(Allowance allowance) const {
    if (level_ == 0) return 0;
    const auto ceiling = static_cast<long long>(share_ * static_cast<double>(allowance.ceiling));
    return std::min(allowance.per_dart * darts_, ceiling) << 2 * level_ >> 2 * default_level;
  }
  /// A try costs a little more than linear time.
  long long tries(Allowance allowance) const {
    return steps(tapered({allowance.per_dart * darts_, allowance.ceiling})) /
           (darts_ + darts_ * darts_ / twice_as_slow);
  }

  int level_;
  long long darts_;
  double share_;
  Allowance for_embeddings_{5'000, 1'000'000};
  /// For these two, `per_dart` counts tries.
  Allowance for_rank_{8, 800'000};
  Allowance for_badness_{8, 180'000};
};

}  // namespace fewlines
