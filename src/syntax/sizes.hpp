// The least sizes of vertices and groups. Each function throws InputError.
#pragma once

#include "figure/figure.hpp"
#include "syntax/values.hpp"

namespace fewlines {

/// A length, 0, or `same`.
LeastSize read_size(Syntax value);

/// Moves TikZ's `minimum` keys from the style to the sizes, if their values are plain lengths.
void take_minimum_keys(Appearance& look);

}  // namespace fewlines
