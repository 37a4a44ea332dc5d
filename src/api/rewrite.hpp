#pragma once

#include <string>

#include "engine/layout/layout.hpp"
#include "figure/figure.hpp"

namespace fewlines {

/// The figure as a `graph` block that says all that its own kind of block implied.
/// With `embedding`, its wishes are those of that drawing.
std::string rewritten(const Figure& figure, const LaidOut* embedding);

}  // namespace fewlines
