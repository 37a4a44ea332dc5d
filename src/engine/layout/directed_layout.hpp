#pragma once

#include "engine/directed/course.hpp"
#include "engine/layout/component.hpp"
#include "engine/search/search.hpp"

namespace fewlines {

/// From the top down. Throws InputError.
ComponentDrawing draw_directed(const Component& component, const Goal& goal, const Progress& progress);

/// The way that each edge of a problem without loops would run.
std::pair<Digraph, Course> course_for(const Problem& problem, const Goal& goal);

}  // namespace fewlines
