#pragma once

#include "engine/propose/proposal.hpp"

namespace fewlines {

/// The layout's own drawing: by the paper's flow, by its upward construction or by the ordering search. Of all placings
/// it heeds only the sides of loops. The goal has a layout other than `fixed`. Throws InputError.
Proposal usual_drawing(const Subproblem& connected, const Goal& goal, const Progress& progress);

/// Likewise of any problem.
Proposal usual_drawing(Problem problem, const Goal& goal, const Progress& progress);

}  // namespace fewlines
