#pragma once

#include "api/job.hpp"

namespace fewlines {

/// As the public `draw`. For tests, which look at each drawing that the engine makes on the way.
Result draw_inspected(const Request& request, const Inspection& inspect);

}  // namespace fewlines
