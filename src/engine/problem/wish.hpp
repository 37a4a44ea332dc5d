#pragma once

#include <vector>

#include "base/diagnostic.hpp"
#include "base/id.hpp"

namespace fewlines {

/// A statement about the embedding or the shape.
struct Wish {
  enum class Kind {
    around,  ///< all darts of one vertex, clockwise
    outer,   ///< a walk with the outer face on its left
    face,    ///< a closed walk with an inner face on its right
    line,    ///< a path on one straight segment
  };
  Kind kind;
  std::vector<DartId> darts;
  Span span;
};

}  // namespace fewlines
