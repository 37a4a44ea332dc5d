// Sets a draft in its room by what it took on paper. There is no search, so each component stays what it is.
#pragma once

#include <vector>

#include "engine/layout/draft.hpp"

namespace fewlines {

/// Where the rows of components begin.
std::vector<int> row_starts(const Draft& draft, const Goal& goal);

/// Sets vertices and groups that are too wide side by side on several levels in turn, so that they overlap across the
/// flow. Trees keep their levels, and a drawing with proven counts keeps those.
void stagger_wide_parts(Draft& draft, const Goal& goal);

/// Winds each component that is too long into strips. Returns whether there was one.
bool fold_long_parts(Draft& draft, const Goal& goal);

}  // namespace fewlines
