#pragma once

#include "base/random.hpp"
#include "engine/embed/explore.hpp"
#include "engine/search/candidate.hpp"

namespace fewlines {

struct Enumeration {
  std::vector<Candidate> best;  ///< a sample of the embeddings and outer faces with the cheapest flow
  std::optional<Tally> fewest;  ///< their bends and corners, if no embedding at all can do better
};

/// Goes through the embeddings that the wishes allow and their outer faces, skipping those that a bound rules out.
/// `start` must have a shape with some outer face.
Enumeration enumerate(const Task& task, const PlaneGraph& start, Budget budget, Random& random);

}  // namespace fewlines
