#pragma once

#include <vector>

#include "paper/beelines/curves.hpp"

namespace fewlines {

/// Puts a frame round the members of each group, with their labels and the edges between them, and gives it the title
/// that is among the `annotations`. A frame reaches out until no edge runs through its title. O(n + m) for each group.
Flaws add_frames(const std::vector<Annotation>& annotations, Page& page);

}  // namespace fewlines
