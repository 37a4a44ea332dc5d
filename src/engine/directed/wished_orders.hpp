#pragma once

#include "engine/directed/course.hpp"
#include "engine/directed/ordering.hpp"

namespace fewlines {

/// With the columns sorted so that the edges above each vertex, and those below it, stand in the wished order, and
/// otherwise as they were. Where these orders contradict each other, some stay unmet. O(m log m).
Orders with_wished_orders(const Ordering& ordering, const Digraph& digraph, const Course& course);

}  // namespace fewlines
