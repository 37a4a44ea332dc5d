#pragma once

#include <functional>

#include "engine/embed/plane_graph.hpp"

namespace fewlines {

/// Work that a search may still do, in steps of about one dart looked at. Never in seconds, so that results repeat.
struct Budget {
  long long steps;

  bool left() const { return steps > 0; }
  void spend(long long amount) { steps -= amount; }
};

/// Visits every embedding of a plane graph with no crossings, `start` first; of two mirror images only one, unless
/// `both_mirrors`. Stops when `visit` returns false or the budget ends, and returns whether it saw them all.
bool explore_embeddings(const PlaneGraph& start, bool both_mirrors, Budget& budget,
                        const std::function<bool(const PlaneGraph&, const Faces&)>& visit);

}  // namespace fewlines
