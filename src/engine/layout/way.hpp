// The one way of a component: propose, keep what meets the placings already, and otherwise improve and judge.
#pragma once

#include <optional>

#include "engine/propose/proposal.hpp"

namespace fewlines {

/// The goal has a layout other than `fixed`. Throws InputError.
Proposal drawn(const Subproblem& part, const Goal& goal, const Progress& progress);

/// Turns and mirrors a drawing until it meets the placings, as far as its direction and its orders allow, and adds the
/// frames. Nothing if it would have to change, or an edge would stray through a frame.
std::optional<TrackedDrawing> adopted(const Subproblem& part, const Goal& goal, TrackedDrawing drawing,
                                      bool may_turn = true);

}  // namespace fewlines
