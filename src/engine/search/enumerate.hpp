#pragma once

#include <limits>

#include "base/budget.hpp"
#include "base/random.hpp"
#include "engine/search/candidate.hpp"

namespace fewlines {

/// The cheapest embeddings found, and how far they are proven so.
struct Enumeration {
  std::vector<Candidate> best = {};  ///< a sample of the embeddings and outer faces with the cheapest flow
  Tally turns = {};                  ///< their bends and corners
  FlowCost cost = std::numeric_limits<FlowCost>::max();  ///< of their flow
  FlowCost floor = 0;                                    ///< for that of any embedding

  bool is_proven() const { return cost <= floor; }
};

/// Goes through the embeddings that the wishes allow and their outer faces, skipping those that a bound rules out.
/// It finds one at least if `start` has a shape with its outer face. No flow may cost less than `floor`.
Enumeration enumerate(const Task& task, const PlaneGraph& start, Budget budget, Random& random, FlowCost floor = 0);

}  // namespace fewlines
