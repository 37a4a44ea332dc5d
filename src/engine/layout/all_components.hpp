// The layouts that leave all places to the search: each component by itself, and then all side by side.
#pragma once

#include "engine/layout/component.hpp"
#include "engine/search/search.hpp"

namespace fewlines {

/// Turned and folded as asked. Ignores the placings, but for the sides of loops. Throws InputError.
ComponentDrawing draw_components(const Problem& problem, Layout layout, const Goal& goal, const Progress& progress,
                                 Warnings& warnings);

/// What becomes of a heading in a drawing that flows from the top down.
Heading on_page(Heading heading, const Goal& goal);
std::optional<Heading> flow_for(Layout layout, const Goal& goal);

/// With the bounds that hold for boxes of any degree.
ComponentDrawing with_plain_bounds(const Graph& graph, TrackedDrawing drawing);

}  // namespace fewlines
