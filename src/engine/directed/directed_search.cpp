#include "engine/directed/directed_search.hpp"

#include <algorithm>
#include <array>

#include "base/limits.hpp"
#include "base/two_runs.hpp"
#include "engine/directed/first_orders.hpp"
#include "engine/directed/judged_ordering.hpp"
#include "engine/directed/sifter.hpp"
#include "engine/directed/wished_orders.hpp"
#include "engine/problem/taste.hpp"

namespace fewlines {
namespace {

/// In a sweep, each vertex and each edge moves once on average.
constexpr int untangling_sweeps = 40;
constexpr int refining_sweeps = 10;
constexpr double hot_odds = 0.08;
constexpr double warm_odds = 0.03;
constexpr double cold_odds = 0.001;
constexpr int warm_turns = taste::segment / 2;
/// Of the budget.
constexpr double untangling_share = 0.5;
constexpr double refining_share = 0.3;
constexpr int steps_per_placed_dart = 250;
constexpr int steps_per_start_and_element = 20;
constexpr int seed_for_orders = 30;

class OrderSearch {
 public:
  OrderSearch(const Digraph& digraph, const Course& course, Random& random)
      : digraph_(digraph),
        course_(course),
        random_(random),
        sweep_(digraph.graph.vertex_count() + digraph.graph.edge_count()) {}

  std::optional<JudgedOrdering> run(const Orders& start, long long steps) {
    const auto share = [&](double part) { return Budget{static_cast<long long>(part * static_cast<double>(steps))}; };
    const double wishes_share = digraph_.constraints.oriented ? untangling_share / 2 : 0;
    untangle(start, share(untangling_share - wishes_share));
    if (fewest_crossings_ > limits::crossings) return std::nullopt;
    if (digraph_.constraints.oriented) untangle_as_wished(start, share(wishes_share));
    refine(share(refining_share));
    polish(share(1 - untangling_share - refining_share));
    return std::move(best_);
  }

 private:
  Orders fresh_orders() {
    return random_.one_in(3)
               ? levelled_orders(digraph_, course_, random_.one_in(2) ? Spread::as_walked : Spread::end_to_end, random_)
               : walked_orders(digraph_, course_, &random_);
  }

  /// Calls `move` with the share of the heat that is left, until it returns false, or the sweeps or the budget end.
  template <class Move>
  void anneal(Sifter& sifter, int sweeps, Budget& budget, Move move) const {
    const long long first_step = sifter.steps();
    const long long moves = 1LL * sweeps * sweep_;
    for (long long done = 0; done < moves && sifter.steps() - first_step < budget.steps; ++done) {
      const double spent =
          std::max(static_cast<double>(done) / static_cast<double>(moves),
                   static_cast<double>(sifter.steps() - first_step) / static_cast<double>(budget.steps));
      if (!move(1 - spent)) break;
    }
    budget.spend(sifter.steps() - first_step + 1LL * steps_per_start_and_element * sweep_);
  }

  /// Keeps the orders with the fewest crossings that many annealings reach: from fresh starts, and from the best so
  /// far.
  void untangle(Orders start, Budget budget) {
    fewest_crossings_ = Sifter(digraph_, course_, start, random_).ordering().crossings();
    untangled_ = {std::move(start)};
    for (int round = 0; budget.left() && fewest_crossings_ > 0; ++round) {
      const bool is_fresh = round % 2 == 1;
      Sifter sifter(digraph_, course_, is_fresh ? fresh_orders() : random_.pick(untangled_), random_);
      const double odds = round == 0 ? cold_odds : is_fresh ? hot_odds : warm_odds;
      anneal(sifter, round == 0 ? untangling_sweeps / 4 : untangling_sweeps + sweep_, budget, [&](double heat) {
        sifter.untangle(odds * heat * heat);
        return sifter.ordering().crossings() > 0;
      });
      if (sifter.ordering().crossings() < fewest_crossings_) untangled_.clear();
      fewest_crossings_ = std::min(fewest_crossings_, sifter.ordering().crossings());
      if (sifter.ordering().crossings() == fewest_crossings_) untangled_.push_back(sifter.ordering().orders());
    }
  }

  Orders as_wished(Orders orders, bool mirrors) const {
    if (!digraph_.constraints.oriented) return orders;
    if (mirrors) std::ranges::reverse(orders.columns);
    return with_wished_orders(Ordering(digraph_.graph, std::move(orders)), digraph_, course_);
  }

  /// Likewise among the orders that are wished, which the start and the untangled ones are first bent into.
  void untangle_as_wished(const Orders& start, Budget budget) {
    const std::vector<Orders> unwished = std::exchange(untangled_, {});
    std::pair<long long, long long> best;
    for (int round = 0; round < 3 || budget.left(); ++round) {
      const int kind = round % 4;
      const Orders from = round == 0  ? start
                          : kind == 0 ? fresh_orders()
                                      : random_.pick(kind == 3 ? untangled_ : unwished);
      Sifter sifter(digraph_, course_, as_wished(from, kind == 2), random_);
      sifter.keep_wished_orders();
      Budget slice{budget.steps / 2};
      anneal(sifter, untangling_sweeps, slice, [&](double heat) {
        if (sifter.ordering().crossings() > 0) sifter.untangle((round < 3 ? cold_odds : warm_odds) * heat * heat);
        return sifter.ordering().crossings() > 0;
      });
      const std::pair found(sifter.price().broken, sifter.ordering().crossings());
      budget.spend(sifter.steps() + 1LL * steps_per_start_and_element * sweep_);
      if (round == 0 || found < best) untangled_.clear();
      if (untangled_.empty()) best = found;
      if (found == best) untangled_.push_back(sifter.ordering().orders());
    }
  }

  void consider(const Ordering& ordering, Budget& budget) {
    budget.spend(1LL * steps_per_placed_dart * digraph_.graph.dart_count());
    JudgedOrdering judged = judge_ordering(ordering, digraph_, course_);
    if (!best_ || !best_->beats(judged)) best_ = std::move(judged);
  }

  /// Anneals on the whole price.
  void refine(Budget budget) {
    for (int round = 0; round == 0 || budget.left(); ++round) {
      const bool is_easy = fewest_crossings_ == 0 || digraph_.constraints.oriented;
      const bool is_fresh = is_easy && round % 2 == 1;
      Sifter sifter(digraph_, course_,
                    is_fresh                  ? as_wished(fresh_orders(), false)
                    : round % 4 == 2 && best_ ? best_->orders
                                              : random_.pick(untangled_),
                    random_);
      if (is_fresh && !digraph_.constraints.oriented) {
        anneal(sifter, untangling_sweeps, budget, [&](double heat) {
          if (sifter.ordering().crossings() > 0) sifter.untangle(warm_odds * heat * heat);
          return sifter.ordering().crossings() > 0;
        });
        if (sifter.ordering().crossings() > 0) continue;
      }
      const double warmth = round == 0 ? 0 : 1;
      anneal(sifter, refining_sweeps, budget, [&](double heat) {
        sifter.refine(
            {is_fresh ? warm_odds * heat : cold_odds * heat, static_cast<int>(warmth * warm_turns * heat * heat)});
        return true;
      });
      consider(sifter.ordering(), budget);
    }
  }

  /// Tries an edge in the column beside another at one of its ends, whatever it crosses there.
  void cut_short(EdgeId edge, Budget& budget) {
    const Graph& graph = digraph_.graph;
    Ordering ordering(graph, best_->orders);
    const DartId other = random_.pick(graph.darts(graph.origin(random_.one_in(2) ? forward(edge) : backward(edge))));
    ordering.move(edge, std::clamp(ordering.column(edge_of(other)) + random_.below(3) - 1, 0, graph.edge_count() - 1));
    if (digraph_.lines.empty()) consider(Sifter(digraph_, course_, ordering.orders(), random_).ordering(), budget);
  }

  /// Small changes that cost nothing, judged by the drawing.
  void polish(Budget budget) {
    while (budget.left()) {
      if (!best_->detours.empty() && random_.one_in(3)) cut_short(random_.pick(best_->detours), budget);
      Sifter sifter(digraph_, course_, best_->orders, random_);
      const bool toggles = sifter.toggle_level(EdgeId(random_.below(digraph_.graph.edge_count())));
      int changes = toggles ? sweep_ : 1 + random_.below(4);
      anneal(sifter, toggles ? 3 : 1, budget, [&](double) {
        changes -= sifter.refine({0, 1}) ? 1 : 0;
        return changes > 0;
      });
      consider(sifter.ordering(), budget);
    }
  }

  const Digraph& digraph_;
  const Course& course_;
  Random& random_;
  int sweep_;
  long long fewest_crossings_ = 0;
  std::vector<Orders> untangled_;
  std::optional<JudgedOrdering> best_;
};

Orders least_crossed_start(const Digraph& digraph, const Course& course, Random& random) {
  const std::array starts{Ordering(digraph.graph, levelled_orders(digraph, course, Spread::as_walked, random)),
                          Ordering(digraph.graph, levelled_orders(digraph, course, Spread::end_to_end, random)),
                          Ordering(digraph.graph, walked_orders(digraph, course, &random))};
  return std::ranges::min_element(starts, {}, &Ordering::crossings)->orders();
}

}  // namespace

std::optional<Placement> best_placement(const Digraph& digraph, const Course& course, Budget budget) {
  if (digraph.graph.edge_count() == 0) return Placement{{IdVector<VertexId, Box>(1)}};
  auto [first, second] = in_two_runs(budget.steps, seed_for_orders, [&](int run, Random& random) {
    const Orders start =
        run == 0 ? walked_orders(digraph, course, nullptr) : least_crossed_start(digraph, course, random);
    return OrderSearch(digraph, course, random).run(start, budget.steps);
  });
  if (!first || (second && second->beats(*first))) first = std::move(second);
  if (!first) return std::nullopt;
  if (!course.twins.empty() || !course.in_line.empty())
    first->placement.cells = placement_of(Ordering(digraph.graph, first->orders), digraph, course, true).cells;
  return std::move(first->placement);
}

}  // namespace fewlines
