#pragma once

#include "layout/component.hpp"
#include "search/search.hpp"

namespace fewlines {

/// Draws a component for the fewest segments, bends or covering lines. Throws InputError.
ComponentDrawing draw_freely(const Component& component, Layout layout, const Options& options,
                             const Progress& progress);

}  // namespace fewlines
