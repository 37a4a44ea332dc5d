#include "engine/search/local_search.hpp"

#include <bit>
#include <unordered_set>

#include "engine/cover/cover.hpp"
#include "engine/grid/compact.hpp"
#include "engine/grid/tracks.hpp"
#include "engine/search/badness.hpp"
#include "engine/search/mutator.hpp"

namespace fewlines {
namespace {

/// A change that is dropped before it is drawn costs about this much less.
constexpr int tries_per_drawing = 4;
/// One step in this many may give up a turn, to leave a local optimum.
constexpr int steps_per_setback = 24;
/// Compact boxes make the scores more rugged, so there the search strays more often and further.
constexpr int steps_per_rugged_setback = 10;
constexpr int rugged_bend_slack = 6;
/// So many changes in a row that lead to known drawings end a run.
constexpr int most_repeats = 20;
/// Badness may rise by so much even at the end, so that rounding does not tell equal drawings apart.
constexpr double least_tolerance = 1e-9;

/// Of all that decides the drawing.
std::uint64_t fingerprint(const Candidate& candidate) {
  constexpr std::uint64_t odd_mixer = 0x9E3779B97F4A7C15;
  std::uint64_t hash = candidate.compaction + 1;
  for (const Shape::Port& port : candidate.shape.ports) {
    for (const int value : {4 * port.twin.index + index_of(port.heading), 4 * port.left_bends + port.peel, port.track,
                            2 * port.rung + (port.is_stub ? 1 : 0)})
      hash = std::rotl(hash ^ static_cast<std::uint32_t>(value), 23) * odd_mixer;
  }
  return hash;
}

}  // namespace

Candidate improve_rank(const Task& task, Candidate start, long long tries, Score enough, Random& random) {
  if (tries == 0) return start;
  Mutator mutator(task, start, false, random);
  const bool rugged = task.objective.compact_boxes;
  Candidate best = start;
  Candidate current = std::move(start);
  Candidate next;
  for (long long left = tries; left > 0 && mutator.has_moves() && best.rank.score > enough; --left) {
    next = current;
    if (!mutator.mutate(next)) continue;
    Rank threshold = current.rank;
    if (4 * left > tries && current.rank.score.first <= best.rank.score.first + (rugged ? 2 : 1) * one_turn) {
      threshold.score.second += (rugged ? rugged_bend_slack : 1) + random.below(2);
      threshold.score.first += random.one_in(rugged ? steps_per_rugged_setback : steps_per_setback) ? one_turn : 0;
    }
    if (next.rank > threshold) continue;
    std::swap(current, next);
    mutator.accept();
    if (current.rank < best.rank) best = current;
  }
  return best;
}

DrawnCandidate drawn_candidate(const Task& task, Candidate candidate) {
  Drawing drawing = compact(lattice_of(task.graph, candidate.shape), candidate.compaction);
  const int cover = cover_size(task.graph, spread_out({drawing, offsets_of(task.graph, candidate.shape)}),
                               edges_in(candidate.constraints->straight));
  Rank rank = candidate.rank;
  if (task.minimises_cover) rank.lines = cover;
  const double how_bad = badness(task, drawing, cover);
  return {std::move(candidate), std::move(drawing), rank, how_bad};
}

DrawnCandidate lessen_badness(const Task& task, DrawnCandidate start, long long tries, Random& random) {
  if (tries == 0) return start;
  Mutator mutator(task, start.candidate, true, random);
  DrawnCandidate best = start;
  DrawnCandidate current = std::move(start);
  const long long steps = tries * tries_per_drawing;
  Candidate next;
  std::unordered_set<std::uint64_t> seen{fingerprint(current.candidate)};
  int repeats = 0;
  for (long long left = steps; left > 0 && repeats < most_repeats; --left) {
    next = current.candidate;
    if (!mutator.mutate(next) || next.rank > current.candidate.rank) continue;
    repeats = seen.insert(fingerprint(next)).second ? 0 : repeats + 1;
    if (repeats > 0) continue;
    left -= tries_per_drawing - 1;
    DrawnCandidate judged = drawn_candidate(task, std::exchange(next, {}));
    const double warmth = static_cast<double>(left) / static_cast<double>(steps);
    if (!judged.beats(current, least_tolerance + warmth * random.below(100) / (100 + 8 * task.graph.vertex_count())))
      continue;
    current = std::move(judged);
    mutator.accept();
    if (current.beats(best)) best = current;
  }
  return best;
}

}  // namespace fewlines
