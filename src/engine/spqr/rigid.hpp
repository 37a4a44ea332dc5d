// The step of the dynamic program for a rigid node: one flow for each mirror image, each choice of angles at its poles,
// each place of the outside, and each spirality.
#pragma once

#include "engine/spqr/cost_table.hpp"

namespace fewlines::spqr {

/// `tables` has those of the children.
Table rigid_table(const Skeleton& skeleton, const Tables& tables, const BlockRules& rules);
Assembly rigid_assembly(const Skeleton& skeleton, const Tables& tables, const BlockRules& rules, const Pose& pose);
/// For the root.
WholeBlock rigid_whole(const Skeleton& skeleton, const Tables& tables, const BlockRules& rules);

}  // namespace fewlines::spqr
