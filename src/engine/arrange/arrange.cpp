#include "engine/arrange/arrange.hpp"

#include <algorithm>
#include <tuple>

#include "base/two_runs.hpp"
#include "engine/arrange/annealing.hpp"
#include "engine/arrange/first_places.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/frames.hpp"
#include "engine/route/intersections.hpp"
#include "engine/route/router.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

constexpr double melting_heat = 60;
constexpr double mild_heat = 14;
/// Annealing from a melt needs so many steps for each pair of vertices, or it leaves a tangle.
constexpr long long steps_to_melt = 5'000;
constexpr int most_annealings = 12;
/// So many of a run's annealings get real routes. Any more are tried only while no drawing meets the wishes.
constexpr int usual_finalists = 2;
constexpr int seed_for_places = 40;

struct Finalist {
  TrackedDrawing drawing;
  /// Edges through frames, crossings, the layout's counts, and the price of the places.
  std::tuple<int, int, std::array<int, 3>, int> rank;
};

class Arranger {
 public:
  Arranger(const PlacingRules& rules, const Places& model, const Counts& counts, Random& random)
      : rules_(rules), graph_(rules.needs.graph), model_(model), counts_(counts), random_(random) {}

  std::optional<Finalist> run(int number, long long steps) {
    const long long melting = steps_to_melt * graph_.vertex_count() * graph_.vertex_count();
    const int annealings = static_cast<int>(std::clamp<long long>(steps / melting, 1, most_annealings));
    const Places packed = first_places(rules_, model_);
    std::vector<Annealed> results;
    for (int round = 0; round < annealings; ++round) {
      // The model is as good as the other layouts can do, so the first try stays near it.
      const bool stays_near = number == 0 && round == 0;
      const double heat = stays_near || steps < melting ? mild_heat : melting_heat;
      const bool from_model = stays_near && (rules_.needs.nesting.parent.empty() || steps >= melting);
      results.push_back(annealed(rules_, from_model ? model_ : packed, heat, steps / (annealings + 1), random_));
    }
    std::ranges::stable_sort(results, {}, &Annealed::cost);
    results.insert(results.begin(),
                   annealed(rules_, results.front().places, mild_heat, steps / (annealings + 1), random_));
    std::ranges::stable_sort(results, {}, &Annealed::cost);
    for (int i = 0; i < size_of(results) && (i < usual_finalists || !best_); ++i) {
      if (results[i].cost.broken > 0) break;
      consider(results[i], steps / 4);
      // Routing each edge once more may change the orders at its ends.
      if (rules_.constraints.oriented) consider(results[i], 0);
    }
    return std::move(best_);
  }

 private:
  void consider(const Annealed& state, long long spare_steps) {
    const Nesting& nesting = rules_.needs.nesting;
    Drawing cells{{}, IdVector<EdgeId, std::vector<Point>>(graph_.edge_count())};
    for (const Point place : state.places) cells.vertices.add({place, place});
    Routing routing =
        routed_between(rules_.needs, with_frames(graph_, nesting, std::move(cells)), state.sides, spare_steps);
    if (routing.stuck) return;
    const Tracks tracks = fanned_out(graph_, routing.cells);
    TrackedDrawing drawing = on_tracks(graph_, std::move(routing.cells), tracks);
    const Drawing spread = spread_out(drawing);
    if (!collisions_in(graph_, spread, Overlaps::none).empty() ||
        broken_constraints(graph_, rules_.constraints, spread) > 0)
      return;
    Finalist finalist{std::move(drawing),
                      {stray_count(spread), size_of(crossings_in(spread).points), counts_(spread), state.cost.price}};
    if (!best_ || finalist.rank < best_->rank) best_ = std::move(finalist);
  }

  const PlacingRules& rules_;
  const Graph& graph_;
  const Places& model_;
  const Counts& counts_;
  Random& random_;
  std::optional<Finalist> best_;
};

}  // namespace

std::optional<TrackedDrawing> arranged(const PlacingRules& rules, const Places& model, const Counts& counts,
                                       long long steps) {
  auto [first, second] = in_two_runs(steps, seed_for_places, [&](int run, Random& random) {
    return Arranger(rules, model, counts, random).run(run, steps);
  });
  if (!first || (second && second->rank < first->rank)) first = std::move(second);
  return first ? std::optional(std::move(first->drawing)) : std::nullopt;
}

}  // namespace fewlines
