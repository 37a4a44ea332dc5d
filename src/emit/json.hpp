#pragma once

#include <string>
#include <vector>

#include "engine/layout/layout.hpp"
#include "paper/scene/scene.hpp"

namespace fewlines {

/// One entry of the report's `figures`, with a line for each vertex, edge and covering line.
/// With a scene it has a `page` too.
std::string figure_json(const Figure& figure, const LaidOut& laid_out, const Scene* scene = nullptr);
std::string json_report(const std::vector<std::string>& figures);

}  // namespace fewlines
