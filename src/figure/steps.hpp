#pragma once

#include "figure/figure.hpp"

namespace fewlines {

/// The figure as it shows at a step, from 0, and with no steps of its own. It has the same ids: what is still to come
/// is invisible.
Figure at_step(const Figure& figure, int step);

}  // namespace fewlines
