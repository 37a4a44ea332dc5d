#pragma once

#include <string>

#include "engine/layout/layout.hpp"
#include "figure/figure.hpp"

namespace fewlines {

/// The figure as a `graph` block that says all that its own kind of block or file implied. A directed tree stays one.
/// With `embedding`, its wishes are those of that drawing.
std::string rewritten(Figure figure, const LaidOut* embedding, const Goal& goal = {});

}  // namespace fewlines
