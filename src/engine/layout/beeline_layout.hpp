#pragma once

#include "engine/layout/layout.hpp"

namespace fewlines {

/// For a problem with beelines. A few of them leave the rest as it would be without them. Where they are the rule, they
/// choose the places, and any orthogonal edges are routed between those. Throws InputError.
LaidOut lay_out_with_beelines(const Problem& problem, const Goal& goal, const Progress& progress);

}  // namespace fewlines
