#pragma once

#include <string>
#include <vector>

#include "scene/scene.hpp"

namespace fewlines {

/// One image, with the scenes from top to bottom. TikZ keys and statements have no effect on it.
std::string to_svg(const std::vector<Scene>& scenes);

}  // namespace fewlines
