#pragma once

#include <string>

#include "layout/layout.hpp"

namespace fewlines {

/// A figure as a tidy `graph` block that reads back as the same figure. With `embedding`, its rotations and outer faces
/// take the place of the figure's own wishes for them.
std::string to_few(const Figure& figure, const LaidOut* embedding);

}  // namespace fewlines
