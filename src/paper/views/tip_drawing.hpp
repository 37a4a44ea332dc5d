#pragma once

#include "figure/tips.hpp"
#include "paper/scene/scene_builder.hpp"

namespace fewlines {

/// Draws the tips that a writer does not draw by itself, in the ink of a line that comes from `towards` to `end`.
/// Returns where that line has to stop.
Spot draw_tips(Tips tips, Spot end, Spot towards, const Styling& line, SceneBuilder& builder);

/// Where a line starts inside a field.
void draw_start_dot(Spot at, const Styling& line, SceneBuilder& builder);

}  // namespace fewlines
