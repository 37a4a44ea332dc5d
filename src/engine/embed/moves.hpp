// The moves that lead from one embedding of a connected graph to all others: flips at separation pairs (Whitney),
// and flips and moves of what hangs at a cut vertex.
#pragma once

#include <vector>

#include "engine/embed/plane_graph.hpp"

namespace fewlines {

/// The darts of one vertex clockwise from `first` up to, but without, `end`.
struct Wedge {
  DartId first;
  DartId end;
};

/// One side of a closed curve that meets the graph in one or two vertices alone.
struct Part {
  Wedge near;
  Wedge far = {};  ///< unset at a cut vertex

  bool at_cut_vertex() const { return !far.first; }
};

struct Parts {
  std::vector<Part> all;
  bool complete = true;
};

enum class Hubs { left_out, included };

/// The smallest parts, without those that are a bare path. Two faces that meet in two vertices give a separation pair.
/// Of the pairs at a hub, at most those are listed that enclose a single branch. Near linear.
Parts parts_of(const PlaneGraph& plane, const Faces& faces, Hubs hubs = Hubs::left_out);

std::vector<DartId> darts_of(const PlaneGraph& plane, Wedge wedge);

void flip(PlaneGraph& plane, const Part& part);
/// Moves what hangs at a cut vertex to just before `successor`, a dart outside the wedge.
void move_wedge(PlaneGraph& plane, Wedge wedge, DartId successor);

/// Slides the vertex of degree 2 at which `dart` starts past the crossing at which it ends.
void slide_past_crossing(PlaneGraph& plane, DartId dart);

}  // namespace fewlines
