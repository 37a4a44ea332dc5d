#pragma once

#include <string>

#include "scene/plan.hpp"

namespace fewlines {

/// Puts a planned drawing on the sheet, with its grid and guides if the options ask for them.
/// `prefix` goes before the names of its nodes.
void draw_panel(const Plan& plan, const std::string& prefix, Sheet& sheet);

/// Lists the coloured lines in columns from `corner` downwards, within `width` if one column fits in it.
/// Returns the room that the list takes.
Rect draw_legend(const Plan& plan, Spot corner, double width, Sheet& sheet);

}  // namespace fewlines
