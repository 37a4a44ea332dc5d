// The two local searches. Both accept a worse neighbour within a threshold that falls to zero (Dueck and Scheuer).
#pragma once

#include "base/random.hpp"
#include "engine/grid/drawing.hpp"
#include "engine/search/candidate.hpp"

namespace fewlines {

/// The best rank found in `tries` steps from `start`, stopping at a score of `enough`.
Candidate improve_rank(const Task& task, Candidate start, long long tries, Score enough, Random& random);

/// A candidate after compaction, when its looks can be judged.
struct DrawnCandidate {
  Candidate candidate;
  Drawing drawing;  ///< the cells, if it has tracks
  Rank rank;        ///< with the cover of the drawing in place of the planned lines
  double badness = 0;

  bool beats(const DrawnCandidate& other, double tolerance = 0) const {
    return rank != other.rank ? rank < other.rank : badness < other.badness * (1 + tolerance);
  }
};

DrawnCandidate drawn_candidate(const Task& task, Candidate candidate);

/// The least badness found in `tries` steps from `start`, never at a worse rank. It draws nothing twice, and stops
/// early once it finds nothing new.
DrawnCandidate lessen_badness(const Task& task, DrawnCandidate start, long long tries, Random& random);

}  // namespace fewlines
