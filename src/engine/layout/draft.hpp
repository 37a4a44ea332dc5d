// The drawings of all components, and what had to be given up for them.
#pragma once

#include <optional>
#include <vector>

#include "engine/propose/proposal.hpp"

namespace fewlines {

struct Draft {
  Layout layout;
  std::vector<Placing> placings;  ///< those that hold, which is all of them unless they may yield
  Warnings warnings = {};
  std::vector<Subproblem> parts = {};  ///< empty for a fixed layout, which has one drawing
  std::vector<Proposal> drawings = {};
  std::optional<Drawing> given = {};  ///< as in LaidOut
};

/// Upward for an spq or tree block that it can draw, with its placings. Otherwise directed for a tree block, a digraph
/// and an spq block with placings, and else segments.
Layout default_layout(const Problem& problem, const Goal& goal);

/// Throws InputError if the figure's wishes cannot be met, or its graph does not suit the layout.
Draft drafted(const Problem& problem, const Goal& goal, const Progress& progress);

}  // namespace fewlines
