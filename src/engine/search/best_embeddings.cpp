#include "engine/search/best_embeddings.hpp"

#include <algorithm>

#include "engine/embed/flatten.hpp"
#include "engine/shape/realize.hpp"
#include "engine/spqr/cheapest_embedding.hpp"

namespace fewlines {
namespace {

/// In darts. Above this, enumeration seldom ends.
constexpr int largest_enumerated = 400;
/// In right angles: what the tables cover at first, and where that proves nothing.
constexpr int usual_reach = 6;
constexpr int widest_reach = 32;
/// A side search gets this fraction of the budget of a main one.
constexpr int side_search_divisor = 8;

Enumeration from_spqr_tree(const Task& task, const PlaneGraph& start, Effort effort, Random& random) {
  Enumeration found;
  for (const int reach : {usual_reach, widest_reach}) {
    const ChosenEmbedding chosen =
        cheapest_embedding({task.graph, task.wishes, task.objective}, start, reach, effort.planning_embedding());
    Enumeration near = chosen.plane ? enumerate(task, *chosen.plane, {effort.enumerating().steps / side_search_divisor},
                                                random, chosen.floor)
                                    : Enumeration();
    const FlowCost floor = std::max({found.floor, near.floor, chosen.floor});
    if (near.cost < found.cost) found = std::move(near);
    found.floor = floor;
    if (found.is_proven() || !chosen.may_sharpen) break;
  }
  return found;
}

}  // namespace

Enumeration best_embeddings(const Task& task, const PlaneGraph& start, Effort effort, Random& random) {
  const auto from_start = [&](FlowCost floor) { return enumerate(task, start, effort.enumerating(), random, floor); };
  if (!effort.planning_embedding().left() || is_rigid({task.graph, task.wishes, task.objective}, start))
    return from_start(0);
  const bool is_small = start.dart_count() <= largest_enumerated;
  Enumeration plain = is_small ? from_start(0) : Enumeration();
  if (plain.is_proven()) return plain;
  Enumeration planned = from_spqr_tree(task, start, effort, random);
  if (!is_small && !planned.is_proven() && (planned.best.empty() || effort.enumerating().steps > start.dart_count()))
    plain = from_start(planned.floor);
  plain.floor = planned.floor = std::max(plain.floor, planned.floor);
  return std::move(planned.cost < plain.cost ? planned : plain);
}

std::vector<Candidate> best_among_crossings(const Task& task, std::vector<PlaneGraph> starts, Effort effort,
                                            Random& random) {
  if (const PlaneGraph& first = starts.front();
      first.dart_count() > largest_enumerated && effort.planning_embedding().left()) {
    const Flattened flat = flattened(task.graph, task.wishes, first);
    const ChosenEmbedding chosen =
        cheapest_embedding({flat.graph, flat.constraints, task.objective}, flat.plane, usual_reach,
                           {effort.planning_embedding().steps / side_search_divisor});
    if (chosen.plane) starts.push_back(reordered(first, flat, *chosen.plane));
  }
  std::vector<Candidate> pool;
  for (const PlaneGraph& start : starts) {
    Enumeration found = enumerate(task, start, {effort.enumerating().steps / size_of(starts)}, random);
    std::ranges::move(found.best, std::back_inserter(pool));
  }
  return pool;
}

}  // namespace fewlines
