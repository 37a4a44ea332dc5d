// The headings of the paths that have to be straight.
#pragma once

#include <optional>
#include <vector>

#include "base/random.hpp"
#include "engine/directed/course.hpp"

namespace fewlines {

using Line = std::vector<DartId>;

/// Lines that share an edge are one. Nothing if they fork or close a cycle.
std::optional<std::vector<Line>> merged_lines(const Digraph& digraph);

/// Enters the lines in a course whose arrows are settled: along the flow where possible, or with `random` any way.
/// False if two would leave a vertex on one side, or a vertex would have to lie above itself.
bool place_lines(const Digraph& digraph, const std::vector<Line>& lines, Random* random, Course& course);

}  // namespace fewlines
