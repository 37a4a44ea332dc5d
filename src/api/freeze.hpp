#pragma once

#include <string>

#include "engine/layout/layout.hpp"
#include "figure/figure.hpp"

namespace fewlines {

/// `.few` text with `layout=fixed` that gives this drawing again, and needs no search for it.
std::string frozen(Figure figure, const Options& options, const LaidOut& laid_out);

}  // namespace fewlines
