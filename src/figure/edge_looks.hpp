#pragma once

#include "figure/figure.hpp"

namespace fewlines {

/// A number for each edge, which is the same for those whose lines and tips look alike at every step. O(m log m).
IdVector<EdgeId, int> edge_looks_of(const Figure& figure);

}  // namespace fewlines
