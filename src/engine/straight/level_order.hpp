#pragma once

#include <utility>
#include <vector>

#include "engine/straight/level_graph.hpp"

namespace fewlines {

struct LevelOrder {
  std::vector<std::vector<ItemId>> rows;
  long long crossings = 0;
  bool is_as_wished = true;
};

/// Rows with few crossings, in which groups stay together and the first of each wished pair comes before the second.
/// Barycentres and transpositions as in dot (Gansner, Koutsofios, North and Vo), from the written order and then from
/// random ones, for about so many `steps` on each of two threads. A symmetric order may have a few more crossings.
LevelOrder order_levels(const LevelGraph& levelled, const std::vector<std::pair<ItemId, ItemId>>& wished,
                        long long steps);

}  // namespace fewlines
