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

/// Each phase makes two runs, with its seed and the next one.
constexpr int seed_for_ranks = 10;
constexpr int seed_for_looks = 20;
constexpr int seed_for_covers = 30;

constexpr int cover_walks_in_a_run = 12;
/// A run makes short attempts from at most so many candidates, before a long one from the best.
constexpr int most_rank_attempts = 4;
constexpr int most_look_attempts = 3;
constexpr int more_tries_for_covers = 3;  ///< as a factor

void keep_best(std::vector<Candidate>& pool, bool only_the_best) {
  std::ranges::stable_sort(pool, {}, &Candidate::rank);
  const Rank best = pool.front().rank;
  std::erase_if(pool, [&](const Candidate& candidate) {
    return only_the_best ? candidate.rank > best : candidate.rank.crossings > best.crossings;
  });
}

/// The covers of at most `lines` lines that walks from the empty selection find in one embedding, and that have a
/// shape.
std::vector<Candidate> covers_by_walks(const Task& task, const PlaneGraph& plane, int lines, Budget for_each_walk,
                                       Random& random) {
  std::vector<Candidate> covers;
  for (int walk = 0; walk < cover_walks_in_a_run; ++walk) {
    const Selection selection = improve_lines({task.graph, task.wishes, &plane}, Selection(task.graph.edge_count()),
                                              lines, for_each_walk, random);
    if (line_count(task.graph, selection) > lines) continue;
    if (std::optional<Candidate> cover = candidate_for(task, plane, selection)) covers.push_back(std::move(*cover));
  }
  return covers;
}

/// Other covers that are as small, in the plan's embedding and in one with few segments. Which one the plan holds is a
/// matter of chance, and small moves seldom lead from one kind of cover to another.
void add_other_covers(const Task& task, const PlaneGraph& start, std::vector<Candidate>& pool, Effort effort,
                      Random& random) {
  const long long steps = effort.varying_lines().steps;
  const long long darts = task.graph.dart_count();
  if (steps < cover_walks_in_a_run * darts * darts) return;
  const Candidate& planned = pool.front();
  const Enumeration plain = enumerate(task, start, effort.enumerating(), random);
  const auto found = in_two_runs(steps, seed_for_covers, [&](int run, Random& own) {
    const PlaneGraph& plane = run == 0 || plain.best.empty() ? planned.plane : plain.best.front().plane;
    return covers_by_walks(task, plane, planned.rank.lines, {steps / cover_walks_in_a_run}, own);
  });
  for (const std::vector<Candidate>& covers : found) pool.insert(pool.end(), covers.begin(), covers.end());
}

/// What a search starts from, and what is proven before it.
struct FirstCandidates {
  std::vector<Candidate> pool;
  Tally least_turns = {};  ///< of any shape; zero unless proven
  int fewest_turns = 0;    ///< as in SearchResult, and so is the next
  std::optional<int> fewest_lines = {};
};

FirstCandidates first_for_cover(const Task& task, const PlaneGraph& start, Effort effort, Random& random) {
  LinePlan plan =
      fewest_lines({task.graph, task.wishes, task.objective}, task.core, start, effort.planning_lines(), random);
  FirstCandidates starts{.fewest_lines = plan.lower_bound};
  starts.pool.push_back(candidate_for(task, std::move(plan.plane), std::move(plan.selection)).value());
  // Among crossings, wished lines and boxes, a walk does not see all that rules a selection out.
  if (start.crossing_count() == 0 && edges_in(task.wishes.straight).empty() &&
      task.graph.largest_degree() <= point_degree)
    add_other_covers(task, start, starts.pool, effort, random);
  return starts;
}

FirstCandidates first_for_turns(const Task& task, const std::vector<PlaneGraph>& planes, Effort effort,
                                Random& random) {
  if (planes.front().crossing_count() > 0) return {best_among_crossings(task, planes, effort, random)};
  Enumeration all = best_embeddings(task, planes.front(), effort, random);
  return {std::move(all.best), all.is_proven() ? all.turns : Tally(),
          fewest_turns(task.objective, planes.front().dart_count(), all.floor)};
}

/// No drawing scores less: it has these turns, and the segments and peels that the degrees force.
Score least_score(const Task& task, Tally turns) {
  turns.segments += forced_segments(task.graph);
  for (const VertexId vertex : task.graph.vertices()) {
    const int peels = task.objective.compact_boxes ? forced_peels(task.graph, task.wishes, vertex) : 0;
    turns.segments += peels;
    turns.bends += peels;
  }
  return task.objective.score(turns);
}

void improve_ranks(const Task& task, std::vector<Candidate>& pool, Score enough, Effort effort) {
  keep_best(pool, false);
  const long long tries = effort.rank_tries() * (task.minimises_cover ? more_tries_for_covers : 1);
  if (pool.front().rank.score <= enough || tries == 0) return;
  // Short attempts from several starts, and then a long one from the best of those.
  const auto results = in_two_runs(tries * task.graph.dart_count(), seed_for_ranks, [&](int run, Random& random) {
    const int attempts = std::clamp(size_of(pool) / 2, 1, most_rank_attempts);
    Candidate best = pool.front();
    for (int attempt = 0; attempt < attempts; ++attempt) {
      Candidate result =
          improve_rank(task, pool[(2 * attempt + run) % pool.size()], tries / (2 * attempts), enough, random);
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
  auto [first, second] = in_two_runs(tries * task.graph.dart_count(), seed_for_looks, [&](int run, Random& random) {
    std::vector<DrawnCandidate> starts;
    for (int i = run % size_of(pool); i < size_of(pool) && 4 * size_of(starts) <= tries; i += 2)
      starts.push_back(drawn_candidate(task, pool[i]));
    std::ranges::stable_sort(starts, [](const DrawnCandidate& a, const DrawnCandidate& b) { return a.beats(b); });
    const int attempts = std::min(size_of(starts), most_look_attempts);
    DrawnCandidate best = starts.front();
    for (int attempt = 0; attempt < attempts; ++attempt) {
      DrawnCandidate result = lessen_badness(task, std::move(starts[attempt]), tries / (2 * attempts), random);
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
  announce(task.minimises_cover ? "lines" : "shape");
  FirstCandidates from = task.minimises_cover ? first_for_cover(task, starts.front(), effort, random)
                                              : first_for_turns(task, starts, effort, random);
  std::vector<Candidate>& pool = from.pool;

  announce("search");
  if (task.graph.largest_degree() > point_degree) {
    if (auto even = with_even_hubs(task, *std::ranges::min_element(pool, {}, &Candidate::rank)))
      pool.push_back(std::move(*even));
  }
  improve_ranks(task, pool, least_score(task, from.least_turns), effort);

  announce("compact");
  DrawnCandidate best = best_looking(task, std::move(pool), effort);
  return {std::move(best.candidate.shape), std::move(best.drawing), edges_in(best.candidate.constraints->straight),
          from.fewest_turns, from.fewest_lines};
}

}  // namespace fewlines
