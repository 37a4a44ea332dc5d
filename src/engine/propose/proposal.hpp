// What every method gives. Drawings are as they stand on the page, before any `mirror` and `rotate`.
#pragma once

#include <optional>
#include <vector>

#include "engine/grid/tracks.hpp"
#include "engine/problem/goal.hpp"
#include "engine/problem/subproblem.hpp"
#include "engine/search/search.hpp"

namespace fewlines {

/// What is proven about all drawings of a problem.
struct LowerBounds {
  int segments = 0;
  int bends = 0;
  int lines = 0;
  int crossings = 0;
  int vertical_lines = 0;
};

struct Proposal {
  TrackedDrawing drawing;
  std::vector<EdgeId> straight = {};  ///< wished and planned lines
  LowerBounds fewest = {};
  std::optional<Drawing> reduced = {};  ///< the cells that its buses and pairs were expanded from
};

/// An error that has a cause which might be given up.
struct Refusal : InputError {
  enum class Cause { compact_boxes, placings };

  Refusal(Cause why, const InputError& error) : InputError(error), cause(why) {}
  Cause cause;
};

/// With the wished lines, and the bounds that hold for boxes of any degree.
Proposal plain_proposal(const Problem& problem, const Graph& graph, TrackedDrawing drawing);

/// The drawings of the components side by side, with the sum of their bounds. `row_starts` may say where rows begin.
Proposal assembled(const Problem& problem, const std::vector<Subproblem>& parts, std::vector<Proposal> drawings,
                   const Goal& goal, const std::vector<int>& row_starts = {});

/// Whether the layout is made from the top down, and then turned to start at the source.
constexpr bool has_source(const Goal& goal) { return goal.layout == Layout::directed || goal.layout == Layout::upward; }

}  // namespace fewlines
