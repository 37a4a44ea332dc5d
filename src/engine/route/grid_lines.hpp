#pragma once

#include "engine/grid/drawing.hpp"

namespace fewlines {

/// Drops every grid line on which no vertex, bend or side of a frame lies. O(n log n).
Drawing without_empty_lines(Drawing drawing);

/// Multiplies all coordinates.
Drawing scaled_up(Drawing drawing, int factor);

}  // namespace fewlines
