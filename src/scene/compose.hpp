#pragma once

#include <vector>

#include "layout/layout.hpp"
#include "scene/scene.hpp"

namespace fewlines {

/// The picture of a figure in the view that its options ask for. `layouts` has one entry; for view=compare it has
/// three: bends, segments and cover. Throws InputError if the graph does not suit the view.
Scene compose(const Figure& figure, const Options& options, const std::vector<LaidOut>& layouts, Warnings& warnings);

}  // namespace fewlines
