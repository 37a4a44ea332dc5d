#pragma once

#include "engine/propose/proposal.hpp"

namespace fewlines {

/// Draws a directed figure in levels instead, if `best` parts more vertices from the others of their kind than that
/// adds crossings.
Proposal levelled_if_better(const Subproblem& part, const Goal& goal, Proposal best);

}  // namespace fewlines
