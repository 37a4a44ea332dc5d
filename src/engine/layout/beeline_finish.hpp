// Completes a drawing with its beelines, and counts it. Bows are found with nominal sizes.
#pragma once

#include <optional>

#include "engine/layout/layout.hpp"

namespace fewlines {

/// The drawing is not turned yet, and its edges may lack their points. `lines_per_unit` is set if the author chose it.
LaidOut of_beelines_alone(const Problem& problem, const Goal& goal, Drawing drawing,
                          std::optional<double> lines_per_unit);

/// `rest` is the layout of `part`, which lacks the beelines.
LaidOut with_beelines(const Problem& problem, const Goal& goal, const Subproblem& part, LaidOut rest,
                      double lines_per_unit);

}  // namespace fewlines
