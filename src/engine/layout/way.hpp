// The one way of a component: propose, keep what meets the placings already, and otherwise improve and judge.
#pragma once

#include <optional>

#include "engine/analyse/placing_rules.hpp"
#include "engine/propose/proposal.hpp"

namespace fewlines {

/// The goal has a layout other than `fixed`. Throws InputError.
Proposal drawn(const Subproblem& part, const Goal& goal, const Progress& progress);

/// The drawing, moved to meet some more relations too. Nothing if it cannot.
std::optional<TrackedDrawing> rearranged(const Subproblem& part, const Goal& goal, const Proposal& drawn,
                                         const std::vector<Relation>& more);

/// Turns and mirrors a drawing until it meets the placings, as far as its direction and its orders allow, and adds the
/// frames. Nothing if it would have to change, or an edge would stray through a frame.
std::optional<TrackedDrawing> adopted(const Subproblem& part, const Goal& goal, TrackedDrawing drawing,
                                      bool may_turn = true);

}  // namespace fewlines
