#pragma once

#include "engine/directed/placement.hpp"

namespace fewlines {

/// An ordering, judged by its drawing.
struct JudgedOrdering {
  Orders orders;
  Placement placement;
  double badness = 0;                ///< area times edge length, with a penalty for flaws
  std::vector<EdgeId> detours = {};  ///< that go round much of the figure, which is worse than a crossing

  bool beats(const JudgedOrdering& other) const;
};

/// The price counts the wishes about faces too.
JudgedOrdering judge_ordering(const Ordering& ordering, const Digraph& digraph, const Course& course);

}  // namespace fewlines
