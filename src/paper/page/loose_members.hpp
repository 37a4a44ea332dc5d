// The members of a group that have no edges. They stand in rows, and are read as a set.
#pragma once

#include <map>
#include <vector>

#include "paper/page/page.hpp"

namespace fewlines {

/// Of each group that has any. None where the author has put everything in its place.
LooseMembers loose_members_of(const Figure& figure, const Graph& graph, const LaidOut& laid_out,
                              const Options& options);

/// By their grid line, those on each line that runs this way, in that order.
std::map<int, std::vector<VertexId>> lines_of(std::vector<VertexId> vertices, const Drawing& grid, Heading way);

/// Widens the boxes of each layer that holds nothing else, until they fill it. `placed` is the same page with its
/// positions. Returns whether any has grown.
bool fill_layers(const Page& placed, Page& page);

}  // namespace fewlines
