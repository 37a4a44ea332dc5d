// From a problem to the ways in which its edges run.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "engine/analyse/split_loops.hpp"
#include "engine/directed/course.hpp"
#include "engine/problem/goal.hpp"
#include "engine/problem/subproblem.hpp"

namespace fewlines {

Digraph::EdgeNeeds edge_needs_of(const Problem& problem, EdgeId edge);

/// Nothing if the wishes contradict each other at some vertex.
std::optional<Digraph> digraph_of(const Subproblem& part, const SplitLoops& split, const std::vector<Wish>& wishes,
                                  const Goal& goal);

/// The way that each edge of a problem without loops would run.
std::pair<Digraph, Course> course_for(const Subproblem& loopless, const Goal& goal);

/// An edge within a row or a column across the flow may run any way, and had best be level.
Problem with_level_edges_free(Problem problem, Heading flow);

}  // namespace fewlines
