#pragma once

#include "engine/layout/component.hpp"

namespace fewlines {

/// Gives a large component ids in the order of a depth-first search from its first vertex. Neighbours then lie close
/// together in memory, which spares the stages that follow many cache misses on a shuffled input.
void renumber_if_large(Component& component);

}  // namespace fewlines
