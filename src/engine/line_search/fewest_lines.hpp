#pragma once

#include "base/budget.hpp"
#include "base/random.hpp"
#include "engine/line_search/selection.hpp"
#include "engine/shape/realize.hpp"

namespace fewlines {

/// Covering lines that some drawing has, and a bound for the cover of any drawing.
struct LinePlan {
  Selection selection;
  PlaneGraph plane;  ///< an embedding, with its outer face, in which the selected lines can be straight
  int lower_bound = 1;
};

/// The fewest covering lines that the budget finds, starting from an embedding that meets the wishes.
/// A dynamic program where the graph reduces; else local search, and then SAT with lazily added cuts for the proof.
LinePlan fewest_lines(const ShapeProblem& problem, const Core& core, const PlaneGraph& start, Budget budget,
                      Random& random);

}  // namespace fewlines
