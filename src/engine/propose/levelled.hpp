#pragma once

#include "engine/propose/proposal.hpp"

namespace fewlines {

/// Draws a directed figure in levels instead, if it is worth the crossings that `best` saves by parting vertices of one
/// kind.
Proposal levelled_if_better(const Subproblem& part, const Goal& goal, Proposal best);

}  // namespace fewlines
