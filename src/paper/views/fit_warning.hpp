#pragma once

#include "paper/views/fitter.hpp"

namespace fewlines {

/// Says that a picture is scaled to its room, names what takes the most of that, and offers the remedies that were
/// tried and found to help. Those tries use estimates, so that TeX has nothing more to measure.
Diagnostic scale_warning(const ViewDrawer& drawer, const Options& options, TextMetrics estimates,
                         const Attempt& natural, const Attempt& best, Spot room);

}  // namespace fewlines
