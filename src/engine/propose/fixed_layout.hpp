#pragma once

#include <optional>

#include "engine/propose/proposal.hpp"

namespace fewlines {

struct FixedDrawing {
  Proposal proposal;
  std::optional<Drawing> given;  ///< as in LaidOut
};

/// Every vertex at its `at` and every edge through its `via`. Grid lines are added where routes, loops and frames need
/// them. Throws InputError.
FixedDrawing draw_fixed(const Problem& problem, const Goal& goal, const Progress& progress, Warnings& warnings);

}  // namespace fewlines
