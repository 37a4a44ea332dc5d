#pragma once

#include <map>
#include <vector>

#include "paper/page/page.hpp"

namespace fewlines {

/// Where each beeline gives way to another edge, by a gap or a hop. Empty unless the options ask for those.
std::map<EdgeId, std::vector<Spot>> breaks_in_beelines(const Page& page);

void draw_beeline(const Page& page, EdgeId edge, const std::vector<Spot>& breaks, SceneBuilder& builder);

}  // namespace fewlines
