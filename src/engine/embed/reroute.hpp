#pragma once

#include <vector>

#include "engine/embed/chains.hpp"
#include "engine/embed/insertion.hpp"

namespace fewlines {

/// Leads from one planarization to others with no more crossings, for a graph with no wishes.
class Rerouter {
 public:
  Rerouter(const Graph& graph, const Constraints& no_wishes, const Core& core, Random& random);

  /// Takes out a chain that is crossed, and inserts it along a shortest path chosen at random.
  /// False if the result is to be dropped. The outer face stays to the left of some dart that was on it.
  bool reroute_chain(PlaneGraph& plane);
  /// Likewise for one end of such a chain, with all its chains.
  bool reroute_vertex(PlaneGraph& plane);

 private:
  const Chain* crossed_chain(const PlaneGraph& plane);
  template <class Insert>
  bool reroute(PlaneGraph& plane, const std::vector<const Chain*>& chains, Insert insert);

  const Graph& graph_;
  Random& random_;
  Inserter inserter_;
  std::vector<Chain> chains_;
  IdVector<DartId, int> chain_at_;  ///< for its two end darts
};

}  // namespace fewlines
