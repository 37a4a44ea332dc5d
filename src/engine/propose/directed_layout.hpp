#pragma once

#include "engine/propose/proposal.hpp"

namespace fewlines {

/// A connected graph by the ordering search, from the top down. Throws InputError.
Proposal draw_directed(const Subproblem& part, const Goal& goal, const Progress& progress);

}  // namespace fewlines
