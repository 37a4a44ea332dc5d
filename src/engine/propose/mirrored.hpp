#pragma once

#include "engine/propose/proposal.hpp"

namespace fewlines {

/// Lets symmetry break the ties of the paper's layouts: draws one half of the graph beside a straight axis, and
/// reflects it. Takes that in place of `best` if none of the layout's counts is worse.
Proposal mirrored_if_no_worse(const Subproblem& part, const Goal& goal, Proposal best);

}  // namespace fewlines
