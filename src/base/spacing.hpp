// Moves things along one axis to make the edges between them short, while all keep their distance.
#pragma once

#include <vector>

#include "base/id.hpp"

namespace fewlines {

/// Things that move as one.
using BarId = Id<struct BarTag>;

struct Spacing {
  /// `high` may come nearer to `low` by `slack`, which is not negative.
  struct Limit {
    BarId low;
    BarId high;
    double slack;
  };
  /// A piece of an edge, or the way from a label to an end of its piece, which has no weight.
  struct Spring {
    BarId low;
    BarId high;
    double length;
    int weight;
  };
  /// Two bars that look best in line. `high` is now ahead by `distance`.
  struct Alignment {
    BarId low;
    BarId high;
    double distance;
    int price = 1;            ///< of a unit of length by which it is missed; that of an edge is 8
    int price_if_behind = 0;  ///< on top of that
  };
  /// `high` is now ahead by `length`.
  struct Span {
    BarId low;
    BarId high;
    double length;
  };
  int bars = 0;
  std::vector<Limit> limits = {};
  std::vector<Spring> springs = {};
  std::vector<Alignment> alignments = {};
  std::vector<std::vector<Span>> equals = {};  ///< each set should get one length, if the limits allow that
  double near_miss = 0;                        ///< an alignment that is missed by less is worth longer edges
  bool is_on_grid = false;                     ///< all lengths are whole numbers, and so will the moves be
};

/// How far to move each bar: for the least weighted length of the springs, which is the dual of a minimum-cost flow;
/// among such ways, for the most alignments; and then so that the springs on both sides of a free bar are equally long.
/// Each spring with a weight needs a limit, or else it could shrink for ever. Equal spans are no flow problem, so each
/// set is aligned to a length that rises until all reach it, in a bounded number of flows.
IdVector<BarId, double> best_moves(Spacing spacing);

}  // namespace fewlines
