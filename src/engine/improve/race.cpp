#include "engine/improve/race.hpp"

#include <algorithm>

#include "base/two_runs.hpp"
#include "engine/improve/annealing.hpp"
#include "engine/improve/judge.hpp"
#include "engine/improve/settle.hpp"
#include "engine/route/completion.hpp"
#include "engine/route/grid_lines.hpp"

namespace fewlines {
namespace {

constexpr double melting_heat = 60;
constexpr double mild_heat = 14;
/// Annealing from a melt needs so many steps for each pair of vertices, or it leaves a tangle.
constexpr long long steps_to_melt = 5'000;
constexpr int most_annealings = 12;
/// So many of a run's annealings get real routes. Any more are tried only while no drawing meets the wishes.
constexpr int usual_finalists = 2;
/// The annealing keeps a table of all grid points, which may be as many as the pairs of vertices.
constexpr int most_annealed_vertices = 600;
constexpr int seed_for_places = 40;

struct Finalist {
  TrackedDrawing drawing;
  Verdict verdict;
};

class Runner {
 public:
  Runner(const PlacingRules& rules, RaceBudget budget, const LastCheck& last_check, Random& random)
      : rules_(rules), graph_(rules.needs.graph), budget_(budget), last_check_(last_check), random_(random) {}

  std::optional<Finalist> run(const Drawing& model, bool enters_model, long long steps) {
    const std::optional<Drawing> start = settled(rules_, model);
    if (start && enters_model) consider(*start, {});
    if (steps > 0 && graph_.vertex_count() <= most_annealed_vertices)
      anneal(places_in(start ? *start : model), enters_model, steps);
    return std::move(best_);
  }

 private:
  void anneal(const Places& start, bool starts_near, long long steps) {
    const long long melting = steps_to_melt * graph_.vertex_count() * graph_.vertex_count();
    const int annealings = static_cast<int>(std::clamp<long long>(steps / melting, 1, most_annealings));
    std::vector<Annealed> results;
    for (int round = 0; round < annealings; ++round) {
      const double heat = (starts_near && round == 0) || steps < melting ? mild_heat : melting_heat;
      results.push_back(annealed(rules_, start, heat, steps / (annealings + 1), random_));
    }
    std::ranges::stable_sort(results, {}, &Annealed::cost);
    results.insert(results.begin(),
                   annealed(rules_, results.front().places, mild_heat, steps / (annealings + 1), random_));
    std::ranges::stable_sort(results, {}, &Annealed::cost);
    for (int i = 0; i < size_of(results) && (i < usual_finalists || !best_) && results[i].cost.broken == 0; ++i) {
      Drawing cells{{}, IdVector<EdgeId, std::vector<Point>>(graph_.edge_count())};
      for (const Point place : results[i].places) cells.vertices.add({place, place});
      consider(cells, results[i].sides);
    }
  }

  void consider(const Drawing& cells, const Sides& hints) {
    for (const bool may_reroute : {true, false}) {
      // Routing each edge once more may change the orders at its ends.
      if (!may_reroute && !rules_.constraints.oriented) continue;
      std::optional<TrackedDrawing> drawing = completed(rules_.needs, cells, hints, budget_.routing, may_reroute);
      if (!drawing) continue;
      const Verdict verdict = judge(rules_, *drawing);
      if (best_ && best_->verdict <= verdict) continue;
      if ((drawing = last_check_(std::move(*drawing)))) best_ = {std::move(*drawing), verdict};
    }
  }

  const PlacingRules& rules_;
  const Graph& graph_;
  RaceBudget budget_;
  const LastCheck& last_check_;
  Random& random_;
  std::optional<Finalist> best_;
};

}  // namespace

std::optional<TrackedDrawing> best_of_race(const PlacingRules& rules, const std::vector<Drawing>& models,
                                           RaceBudget budget, const LastCheck& last_check) {
  for (const long long steps : {budget.annealing, budget.insisting}) {
    auto [first, second] = in_two_runs(budget.routing.steps, seed_for_places, [&](int run, Random& random) {
      return Runner(rules, budget, last_check, random)
          .run(with_posts(rules, models[run % models.size()]), run < size_of(models), steps);
    });
    if (!first || (second && second->verdict < first->verdict)) first = std::move(second);
    if (first) return std::move(first->drawing);
    if (budget.insisting == 0) break;
  }
  return std::nullopt;
}

}  // namespace fewlines
