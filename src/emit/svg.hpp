#pragma once

#include <string>
#include <vector>

#include "paper/scene/scene.hpp"

namespace fewlines {

/// One image, with the scenes from top to bottom. Of the author's TikZ, only keys for colours, dashes and widths count.
std::string to_svg(const std::vector<Scene>& scenes);

}  // namespace fewlines
