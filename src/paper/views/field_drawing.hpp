#pragma once

#include "paper/page/page.hpp"
#include "paper/scene/scene_builder.hpp"

namespace fewlines {

/// The fillings, rules and texts of a vertex that has fields, on top of its node, whose styling this is.
void draw_fields(const Page& page, VertexId vertex, const Styling& styling, SceneBuilder& builder);

/// The room of each that has a name.
std::vector<std::pair<std::string, Rect>> named_fields(const Page& page, VertexId vertex);

}  // namespace fewlines
