// A picture with every decision made: lengths on paper, labels placed, colours chosen. It knows no output format.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

struct Scene {
  Span span;  ///< of the figure, for warnings
};

}  // namespace fewlines
