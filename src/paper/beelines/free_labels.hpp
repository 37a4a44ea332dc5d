#pragma once

#include <vector>

#include "paper/beelines/curves.hpp"

namespace fewlines {

/// All that a figure shows, with no places yet.
std::vector<Annotation> annotations_of(const Figure& figure, const Marks& marks, LabelSizer& sizer);

/// Gives each a place where it meets nothing, and is nearer to its own edge or vertex than to another. Those that the
/// page has already stay where they are, if that is such a place. Titles are left out while it has no frames.
/// O(n log n) for labels of bounded size.
Flaws place_freely(const std::vector<Annotation>& annotations, Page& page);

}  // namespace fewlines
