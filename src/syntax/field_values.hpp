#pragma once

#include "figure/figure.hpp"
#include "syntax/syntax_tree.hpp"

namespace fewlines {

/// The value of `fields=`. Throws InputError.
Field read_fields(Syntax value);

}  // namespace fewlines
