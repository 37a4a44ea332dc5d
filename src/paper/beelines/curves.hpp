// The beelines of a page, with their true ends.
#pragma once

#include <vector>

#include "engine/straight/bows.hpp"
#include "paper/page/page.hpp"

namespace fewlines {

/// What is wrong with a page, in the same currency as the room that would mend it.
struct Flaws {
  int clashes = 0;  ///< things that overlap
  int doubts = 0;   ///< labels that could be taken for those of something else, and edges too short for their tips
  int bows = 0;     ///< that more room would spare

  Span span = {};  ///< of the first thing that clashes

  void operator+=(Flaws other) {
    *this = {clashes + other.clashes, doubts + other.doubts, bows + other.bows, clashes > 0 ? span : other.span};
  }
};

using Passes = IdVector<EdgeId, std::vector<Beeline::Pass>>;

/// Those that the author gave. `scale` is the length of a grid step.
Passes passes_by_vias(const Page& page, Spot scale);

/// Around the origin. It holds the ink of the outline.
Blob blob_of(const Mark& mark, Spot size);
Blob blob_of(const Page& page, VertexId vertex);

/// For a page that has its vertices and its other edges, and the frames that beelines end on.
Flaws add_curves(const Passes& passes, double roominess, Page& page);

/// Of a beeline, from outline to outline.
Spline visible_curve(const Page& page, EdgeId edge);

/// Of any edge.
Polyline visible_line(const Page& page, EdgeId edge);

}  // namespace fewlines
