#pragma once

#include <functional>

#include "base/budget.hpp"
#include "engine/embed/plane_graph.hpp"

namespace fewlines {

/// Visits every embedding of a plane graph with no crossings, `start` first; of two mirror images only one, unless
/// `both_mirrors`. Stops when `visit` returns false or the budget ends, and returns whether it saw them all.
bool explore_embeddings(const PlaneGraph& start, bool both_mirrors, Budget& budget,
                        const std::function<bool(const PlaneGraph&, const Faces&)>& visit);

}  // namespace fewlines
