// What follows from fields and groups before anything is drawn.
#pragma once

#include <vector>

#include "engine/problem/goal.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// Fields as they lie before any `mirror` and `rotate`, since vertices do not turn with the drawing. An arrow that
/// closes a loop through a frame, or joins a lane to one beside it, may run any way. O(m log m) for each such arrow.
Problem prepared(Problem problem, const Goal& goal);

/// The members of each group that have no edges and no other place, in one row, or along their lane.
void add_implied_rows(const Goal& goal, Problem& problem);

/// An implied row in rows of at most so many, with columns that keep those below one another.
std::vector<Placing> wrapped(const Placing& row, int most);

}  // namespace fewlines
