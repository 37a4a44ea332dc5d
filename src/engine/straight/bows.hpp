// The curve of each beeline: straight where nothing is in the way, and otherwise the gentlest bow that is clear. The
// engine asks with nominal sizes, for its counts, and the page with true ones.
#pragma once

#include <array>
#include <vector>

#include "base/spline.hpp"

namespace fewlines {

struct Beeline {
  struct End {
    Spot at;
    VertexId vertex = {};        ///< unset on a frame
    Spot way = {};               ///< if not zero, it has to leave on that side
    double least_cosine = 0.25;  ///< of the angle to `way` at which it may leave in a straight line
  };
  /// Where there is room for it. The line from `at - half` to `at + half` is clear too.
  struct Pass {
    Spot at;
    Spot half = {};
  };
  EdgeId edge;
  std::array<End, 2> ends;
  std::vector<Pass> passes = {};
  bool must_pass = false;  ///< the author has given them
  double tip_width = 0;    ///< of the wider one, if it has any
  bool is_hidden = false;
};

struct Terrain {
  IdVector<VertexId, Blob> vertices;
  IdVector<EdgeId, Polyline> routes;  ///< empty for the beelines
  double em;
  double roominess = 1;  ///< by how much the page has grown for its labels, which bows should leave room for too
};

struct BeelineCurve {
  Spline spline;            ///< from one end to the other
  bool gives_way = false;   ///< it bows only because a vertex is in the way
  bool is_blocked = false;  ///< no curve that was tried is clear
};

/// Two arrows between the same ends run side by side, and other parallel edges bow apart. A loop is a drop on the
/// freest side. Up to some hundred edges, curves also avoid crossings and keep clear of each other, in quadratic time.
std::vector<BeelineCurve> curves_for(const std::vector<Beeline>& beelines, const Terrain& terrain);

/// Where an edge to something else meets a frame: squarely if it can, and on a `side` if that is not zero.
Spot spot_on_frame(Rect frame, Rect other, Spot side = {});

}  // namespace fewlines
