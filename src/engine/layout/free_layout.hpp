#pragma once

#include "engine/layout/component.hpp"
#include "engine/search/search.hpp"

namespace fewlines {

/// Draws a component for the fewest segments, bends or covering lines. Throws InputError.
ComponentDrawing draw_freely(const Component& component, Layout layout, const Goal& goal, const Progress& progress);

}  // namespace fewlines
