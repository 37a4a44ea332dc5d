// Where edges meet vertices, and how far that moves things off the lines of the grid.
#pragma once

#include <vector>

#include <map>
#include <set>
#include "engine/layout/layout.hpp"
#include "paper/page/marks.hpp"

namespace fewlines {

/// From the centre of its vertex to the line on which each dart leaves it.
using Ports = IdVector<DartId, Spot>;

/// Their sizes. Empty if there is none.
using EndLabels = IdVector<DartId, Spot>;

/// Whether a dart is an arrow that leaves its vertex for another.
bool is_branch(const Figure& figure, DartId dart);

/// What a dart needs between itself and the next track of its vertex.
double pitch_for(const Figure& figure, DartId dart, const Mark& mark, const Sizes& sizes);

/// Spaces the tracks of compact boxes and enlarges their marks to suit, and then to even sizes. Moves the ends of a
/// loop towards its corner.
Ports place_ports(const Figure& figure, const Graph& graph, const LaidOut& laid_out, const Options& options,
                  const LooseMembers& loose_members, const EndLabels& end_labels, Marks& marks);

/// The centres of the vertices, and the points of the routes from centre line to centre line.
struct Positions {
  IdVector<VertexId, Spot> vertices;
  IdVector<EdgeId, std::vector<Spot>> routes;
  IdVector<GroupId, Rect> frames = {};
};

/// Relative to the grid points, such that straight edges stay straight unless they `may_slant`. O(n).
Positions shifts_for(const Graph& graph, const Drawing& drawing, const Ports& ports, const std::set<EdgeId>& may_slant);

}  // namespace fewlines
