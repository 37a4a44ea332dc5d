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
};

/// The text of a figure of up to 12 vertices, with a random choice of the statements that `mix` allows.
std::string random_diagram(Random& random, DiagramMix mix);

}  // namespace fewlines::testing
