#pragma once

#include "engine/propose/proposal.hpp"

namespace fewlines {

/// A connected graph by the paper's flow, for the fewest segments, bends or covering lines. Throws InputError.
Proposal draw_freely(const Subproblem& part, const Goal& goal, const Progress& progress);

}  // namespace fewlines
