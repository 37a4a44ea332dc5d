#pragma once

#include <string>

#include "paper/page/page.hpp"

namespace fewlines {

/// Adds a page to the scene, with its grid and guides if the options ask for them.
/// `prefix` goes before the names of its nodes. The panel with the prefix of the options is the one that is reported.
void draw_panel(const Page& page, const std::string& prefix, SceneBuilder& builder);

/// Lists the coloured lines in columns from `corner` downwards, within `width` if one column fits in it.
/// Returns the room that the list takes.
Rect draw_legend(const Page& page, Spot corner, double width, SceneBuilder& builder);

/// Likewise under all that the scene holds, if the options ask for a legend.
void draw_legend_below(const Page& page, SceneBuilder& builder);

}  // namespace fewlines
