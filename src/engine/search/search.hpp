#pragma once

#include <functional>
#include <string_view>

#include "engine/grid/drawing.hpp"
#include "engine/search/candidate.hpp"
#include "engine/search/effort.hpp"

namespace fewlines {

/// Told the name of each stage as it starts, on the calling thread. May be empty.
using Progress = std::function<void(std::string_view stage)>;

/// The best drawing of one connected graph, with what is proven about all of them.
struct SearchResult {
  Shape shape;
  Drawing drawing;                  ///< the cells, if the shape has compact boxes
  std::vector<EdgeId> straight;     ///< wished and planned lines
  int fewest_turns = 0;             ///< a lower bound on the bends or, unless they come first, on bends and corners
  std::optional<int> fewest_lines;  ///< a lower bound on the cover
};

/// The best drawing that the effort finds, in three phases: first candidates, a local search for the best rank, and one
/// for the least badness at that rank.
/// Each of the `starts` has an outer face and a shape that meets the wishes.
SearchResult search(const Task& task, const std::vector<PlaneGraph>& starts, Effort effort, const Progress& progress);

}  // namespace fewlines
