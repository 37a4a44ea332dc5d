#pragma once

#include <string>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

/// The figure as a `graph` block, with `wishes` in place of its own. `upward` is the layout that its block implied.
std::string to_few(const Figure& figure, std::vector<StyledWish> wishes, bool upward);

}  // namespace fewlines
