#pragma once

#include "engine/search/candidate.hpp"

namespace fewlines {

/// The candidate with the edges of each hub spread evenly over its four sides, where they pair up. The flow does not
/// see that gain, and the local search of a large graph has too few steps to find it. Nothing if there is no hub, if
/// two share most of their faces, or if there is no such shape.
std::optional<Candidate> with_even_hubs(const Task& task, Candidate candidate);

}  // namespace fewlines
