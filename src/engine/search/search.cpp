#include "engine/search/search.hpp"

#include <algorithm>

#include "base/two_runs.hpp"
#include "engine/grid/compact.hpp"
#include "engine/line_search/fewest_lines.hpp"
#include "engine/line_search/line_walker.hpp"
#include "engine/search/best_embeddings.hpp"
#include "engine/search/even_hubs.hpp"
#include "engine/search/local_search.hpp"
#include "engine/shape/prices.hpp"

namespace fewlines {
namespace {

void keep_best(std::vector<Candidate>& pool, bool only_the_best) {
  std::ranges::stable_sort(pool, {}, &Candidate::rank);
  const Rank best = pool.front().rank;
  std::erase_if(pool, [&](const Candidate& candidate) {
    return only_the_best ? candidate.rank > best : candidate.rank.crossings > best.crossings;
  });
}

/// Other covers that are as small, in the plan's embedding and in one with few segments. Which one the plan holds is a
/// matter of chance, and small moves seldom lead from one kind of cover to another.
void add_other_covers(const Task& task, const PlaneGraph& start, std::vector<Candidate>& pool, Effort effort,
                      Random& random) {
  constexpr int walks_in_a_run = 12;
  const long long steps = effort.varying_lines().steps;
  const long long darts = task.graph.dart_count();
  if (steps < walks_in_a_run * darts * darts) return;
  std::vector<PlaneGraph> planes{pool.front().plane};
  Enumeration plain = enumerate(task, start, effort.enumerating(), random);
  if (!plain.best.empty()) planes.push_back(std::move(plain.best.front().plane));
  const int lines = pool.front().rank.lines;
  for (const std::vector<Candidate>&found : in_two_runs(steps, 30, [&](int half, Random&own) {
         std::vector<Candidate> others;
         const PlaneGraph& plane = planes[half % planes.size()];
         for (int walk = 0; walk < walks_in_a_run; ++walk) {
           const Selection selection =
               improve_lines({task.graph, task.wishes, &plane}, Selection(task.graph.edge_count()), lines,
                             {steps / walks_in_a_run}, own);
           if (line_count(task.graph, selection) > lines) continue;
           if (std::optional<Candidate> other = candidate_for(task, plane, selection))
             others.push_back(std::move(*other));
         }
         return others;
       }))
    pool.insert(pool.end(), found.begin(), found.end());
}

void improve_ranks(const Task& task, std::vector<Candidate>& pool, Score enough, Effort effort) {
  keep_best(pool, false);
  const long long tries = effort.rank_tries() * (task.minimises_cover ? 3 : 1);
  if (pool.front().rank.score <= enough || tries == 0) return;
  // Short runs from several starts, and then a long one from the best of those.
  const auto results = in_two_runs(tries * task.graph.dart_count(), 10, [&](int half, Random& random) {
    const int runs = std::clamp(size_of(pool) / 2, 1, 4);
    Candidate best = pool.front();
    for (int run = 0; run < runs; ++run) {
      Candidate result = improve_rank(task, pool[(2 * run + half) % pool.size()], tries / (2 * runs), enough, random);
      if (result.rank <= best.rank) best = std::move(result);
    }
    return improve_rank(task, std::move(best), tries / 2, enough, random);
  });
  pool.insert(pool.begin(), results.begin(), results.end());
}

/// Runs of doubling length, for as long as they gain and the tries last.
DrawnCandidate polished(const Task& task, DrawnCandidate best, long long first_tries, long long all_tries,
                        Random& random) {
  for (long long tries = first_tries; tries > 0; tries = std::min(2 * tries, all_tries)) {
    DrawnCandidate result = lessen_badness(task, best, tries, random);
    if (!result.beats(best)) break;
    best = std::move(result);
    all_tries -= tries;
  }
  return best;
}

DrawnCandidate best_looking(const Task& task, std::vector<Candidate> pool, Effort effort) {
  keep_best(pool, true);
  const bool has_few_drawings = !task.minimises_cover && !task.objective.compact_boxes && !task.room &&
                                task.sketch.empty() && pool.front().rank.crossings == 0;
  const long long tries = has_few_drawings ? effort.first_badness_tries() : effort.badness_tries();
  if (tries == 0) {
    Drawing drawing = compact(lattice_of(task.graph, pool.front().shape));
    return {std::move(pool.front()), std::move(drawing)};
  }
  auto [first, second] = in_two_runs(tries * task.graph.dart_count(), 20, [&](int half, Random& random) {
    std::vector<DrawnCandidate> starts;
    for (int i = half % size_of(pool); i < size_of(pool) && 4 * size_of(starts) <= tries; i += 2)
      starts.push_back(drawn_candidate(task, pool[i]));
    std::ranges::stable_sort(starts, [](const DrawnCandidate& a, const DrawnCandidate& b) { return a.beats(b); });
    const int runs = std::min(size_of(starts), 3);
    DrawnCandidate best = starts.front();
    for (int run = 0; run < runs; ++run) {
      DrawnCandidate result = lessen_badness(task, std::move(starts[run]), tries / (2 * runs), random);
      if (result.beats(best)) best = std::move(result);
    }
    return polished(task, std::move(best), (tries + 1) / 2, effort.badness_tries() - tries / 2, random);
  });
  return std::move(second.beats(first) ? second : first);
}

}  // namespace

SearchResult search(const Task& task, const std::vector<PlaneGraph>& starts, Effort effort, const Progress& progress) {
  const auto announce = [&](std::string_view stage) { progress ? progress(stage) : void(); };
  Random random(1);
  SearchResult found;
  Tally least;
  std::vector<Candidate> pool;
  if (task.minimises_cover) {
    announce("lines");
    LinePlan plan = fewest_lines({task.graph, task.wishes, task.objective}, task.core, starts.front(),
                                 effort.planning_lines(), random);
    found.fewest_lines = plan.lower_bound;
    pool.push_back(candidate_for(task, std::move(plan.plane), std::move(plan.selection)).value());
    // Among crossings, wished lines and boxes, a walk does not see all that rules a selection out.
    if (starts.front().crossing_count() == 0 && edges_in(task.wishes.straight).empty() &&
        task.graph.largest_degree() <= point_degree)
      add_other_covers(task, starts.front(), pool, effort, random);
  } else if (starts.front().crossing_count() > 0) {
    announce("shape");
    pool = best_among_crossings(task, starts, effort, random);
  } else {
    announce("shape");
    Enumeration all = best_embeddings(task, starts.front(), effort, random);
    if (all.is_proven()) least = all.turns;
    found.fewest_turns = fewest_turns(task.objective, starts.front().dart_count(), all.floor);
    pool = std::move(all.best);
  }
  announce("search");
  if (task.graph.largest_degree() > point_degree) {
    if (auto even = with_even_hubs(task, *std::ranges::min_element(pool, {}, &Candidate::rank)))
      pool.push_back(std::move(*even));
  }
  least.segments += forced_segments(task.graph);
  for (const VertexId vertex : task.graph.vertices()) {
    const int peels = task.objective.compact_boxes ? forced_peels(task.graph, task.wishes, vertex) : 0;
    least.segments += peels;
    least.bends += peels;
  }
  improve_ranks(task, pool, task.objective.score(least), effort);
  announce("compact");
  DrawnCandidate best = best_looking(task, std::move(pool), effort);
  found.straight = edges_in(best.candidate.constraints->straight);
  found.shape = std::move(best.candidate.shape);
  found.drawing = std::move(best.drawing);
  return found;
}

}  // namespace fewlines
