#pragma once

#include "engine/search/effort.hpp"
#include "engine/search/enumerate.hpp"

namespace fewlines {

/// The embeddings to start a search from. A small graph has its embeddings enumerated, which gives many to choose
/// from. Where that proves nothing, the SPQR tree gives one embedding and a floor.
Enumeration best_embeddings(const Task& task, const PlaneGraph& start, Effort effort, Random& random);

/// The best outer faces of some planarizations. If they are large, the first is also embedded anew on its SPQR tree.
std::vector<Candidate> best_among_crossings(const Task& task, std::vector<PlaneGraph> starts, Effort effort,
                                            Random& random);

}  // namespace fewlines
