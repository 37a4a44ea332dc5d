#pragma once

#include <memory>
#include <optional>

#include "engine/embed/moves.hpp"
#include "engine/line_search/selection.hpp"
#include "engine/problem/goal.hpp"
#include "engine/problem/problem.hpp"
#include "engine/shape/shape.hpp"

namespace fewlines {

/// One connected graph to be drawn, and what stays the same during the search.
struct Task {
  const Graph& graph;
  const Constraints& wishes;
  const Sketch& sketch;  ///< empty if no vertex has a position
  Objective objective;
  bool minimises_cover = false;
  Core core;
  Forest forest;
  std::optional<Room> room = {};
  bool is_unconstrained = false;  ///< by wishes and by planned lines
  std::vector<DartId> arrows = {};
};

/// What the layout promises to minimise, in order.
struct Rank {
  int crossings = 0;
  int lines = 0;
  Score score;

  auto operator<=>(const Rank&) const = default;
};

/// One point of the search space. Changes are made to the first five fields, from which `settle` derives the rest.
struct Candidate {
  PlaneGraph plane;
  Angles angles;
  TieBreaks tie_breaks;
  Selection lines;  ///< empty unless the cover is minimised
  int compaction = 0;

  std::shared_ptr<const Constraints> constraints;  ///< the wishes and the lines
  Faces faces;
  Shape shape;
  Rank rank;

  ShapeProblem problem(const Task& task) const { return {task.graph, *constraints, task.objective}; }
};

/// A candidate for an embedding with an outer face. Nothing if the lines cannot be straight in it.
std::optional<Candidate> candidate_for(const Task& task, PlaneGraph plane, Selection lines = {});
/// Likewise where the best angles are known.
Candidate candidate_for(const Task& task, PlaneGraph plane, Angles angles);

/// After a change to the lines, brings the constraints up to date.
void adopt_lines(const Task& task, Candidate& candidate);
/// Finds the best angles near the present ones, and the shape. False if there are none.
bool settle(const Task& task, Candidate& candidate, Random* nudge = nullptr);
/// After a change to the tie-breaks, brings the shape and the rank up to date.
void reshape(const Task& task, Candidate& candidate);

}  // namespace fewlines
