#pragma once

#include <string>

#include "base/random.hpp"

namespace fewlines::testing {

struct DiagramMix {
  bool groups = true;
  bool lineups = true;  ///< and sides and lines, which may well be in conflict
  bool steps = true;
  bool marks = true;
  bool positions = false;  ///< for a fixed layout
  bool trees = false;      ///< written as a tree block, with the other edges after it
  bool sizes = false;      ///< of vertices and groups, and a narrow room that may be folded into
  bool layers = false;     ///< directed, with fully joined sets, opposite arrows and decisions
  bool ends = false;       ///< at fields and on frames, with lanes and flows for groups
  int most_vertices = 12;
  int straight_percent = 0;  ///< of the edges
};

/// The text of a figure with a random choice of the statements that `mix` allows.
std::string random_diagram(Random& random, DiagramMix mix);

}  // namespace fewlines::testing
