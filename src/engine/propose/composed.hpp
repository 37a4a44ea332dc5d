#pragma once

#include "engine/analyse/placing_rules.hpp"
#include "engine/propose/proposal.hpp"

namespace fewlines {

/// Draws each group by itself, the innermost first, and lets it stand in the drawing around it as one vertex. The edges
/// at that vertex choose how the group is turned, and which of its lines are those of the vertex. An edge between
/// groups may lack its route, and the frames are still to come. The problem has no loops. It takes about as long as
/// the usual drawing.
Drawing composed(const Problem& problem, const PlacingRules& rules, Goal goal);

}  // namespace fewlines
