#pragma once

#include <optional>

#include "engine/analyse/placing_rules.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

/// Moves the lanes of any drawing apart, each as a whole, and adds their posts.
Drawing with_posts(const PlacingRules& rules, Drawing model);

/// Moves the vertices of any drawing as little as is easy, until they meet the binding relations and each group has a
/// rectangle to itself. A route goes along if it can keep its shape, and is otherwise dropped. The result has no frames
/// yet. Nothing if this way finds no places. O(n log n) for each level of groups, and O(n) for each group.
std::optional<Drawing> settled(PlacingRules rules, Drawing model);

}  // namespace fewlines
