#pragma once

#include "engine/layout/component.hpp"
#include "engine/search/search.hpp"

namespace fewlines {

/// From the top down. Throws InputError.
ComponentDrawing draw_directed(const Component& component, const Goal& goal, const Progress& progress);

}  // namespace fewlines
