// Groups and positions as other programs write them. None is a reason to refuse a file.
#pragma once

#include "import/foreign/reading.hpp"

namespace fewlines {

/// With a name of its own, and no title unless its look has a label. Past a limit it is left out, and `parent` is
/// returned.
GroupId add_foreign_group(std::string name, Span span, GroupId parent, Appearance look, Reading& reading);
void drop_empty_groups(Figure& figure);

/// Whether the figure is small enough to keep its groups, with so many more vertices and edges. If not, it warns.
bool may_end_on_frames(int vertices, int edges, Span span, Reading& reading);

/// Nothing unless both are numbers of a usual size.
std::optional<SketchPosition> foreign_position(std::optional<double> x, std::optional<double> y, Span span);

}  // namespace fewlines
