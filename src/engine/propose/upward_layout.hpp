#pragma once

#include "engine/problem/subproblem.hpp"
#include "engine/propose/proposal.hpp"
#include "engine/search/search.hpp"
#include "engine/upward/upward.hpp"

namespace fewlines {

/// The error says why a component is neither a tree nor a series-parallel graph that can be drawn upward.
Outcome<UpwardShape> upward_shape(const Subproblem& part, bool right_to_left);

/// Draws that shape from the top down, ordered for a later turn that brings the source to `goal.source`.
/// Throws InputError.
Proposal draw_upward(const Subproblem& part, const Goal& goal, const Progress& progress);

/// A warning if all edges are arrows, which should then have chosen the terminals, and one still points up.
Warnings arrows_against_flow(const Problem& problem, const Drawing& drawing, Heading flow);

/// The error says why a component is not series-parallel.
Outcome<SpqTree> series_parallel_tree(const Subproblem& part);

}  // namespace fewlines
