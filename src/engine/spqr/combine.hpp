// The exact steps of the dynamic program: two parts in series or side by side, and a part closed to a ring.
// Each has a function for its table, and one that finds again how an entry of that came about.
#pragma once

#include "engine/spqr/cost_table.hpp"

namespace fewlines::spqr {

/// A child as its parent sees it.
struct Child {
  End start;           ///< its end towards the parent's source
  const Table& table;  ///< from that end on
};

Table in_series(const Child& first, const Child& second, const Hinge& between);
Assembly in_series(const Child& first, const Child& second, const Hinge& between, const Pose& pose);

struct Poles {
  const Hinge& source;
  const Hinge& target;
  bool any_face_outside;
};

Table in_parallel(const Child& one, const Child& other, const Poles& poles);
Assembly in_parallel(const Child& one, const Child& other, const Poles& poles, const Pose& pose);

/// For a part that starts and ends at `hinge`.
WholeBlock as_ring(const Child& whole, const Hinge& hinge, bool any_face_outside);

}  // namespace fewlines::spqr
