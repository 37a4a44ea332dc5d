// What lies under a drawing: the frames of groups, and shaded faces.
#pragma once

#include <string>

#include "paper/page/page.hpp"

namespace fewlines {

/// A frame is the node of its group's name, or of that after "group-" if a vertex has the name.
void draw_frames(const Page& page, const std::string& prefix, SceneBuilder& builder);

void draw_faces(const Page& page, SceneBuilder& builder);

}  // namespace fewlines
