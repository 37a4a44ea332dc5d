#pragma once

#include <algorithm>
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

/// Whether none of the wishes speaks of an order or a face.
template <class Wishes>
bool are_all_lines(const Wishes& wishes) {
  return std::ranges::all_of(wishes, [](const Wish& wish) { return wish.kind == Wish::Kind::line; });
}

}  // namespace fewlines
