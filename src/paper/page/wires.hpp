// The room that edges need.
#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

struct WirePiece {
  double half_width = 0;    ///< of the edge, or of an arrowhead on this piece
  double least_length = 0;  ///< at a vertex, from its centre
};
using Wire = std::vector<WirePiece>;

Wire wire_of(const Page& page, EdgeId edge);

double line_width(const Page& page, EdgeId edge, const Sizes& sizes);

/// For each of two edges between the same vertices, the other, if they turn alike and are never over a step apart.
std::map<EdgeId, EdgeId> pairs_in(const Graph& graph, const Drawing& grid);

/// The piece beside it, if its edge is one of a pair.
std::optional<EdgePiece> partner_of(const Page& page, EdgePiece piece);

/// Whether a tip of the edge is other than an arrow, and so needs all its length to be straight.
bool has_drawn_tip(const Figure& figure, EdgeId edge);

/// Of the tip where a dart leaves its vertex, or 0.
double tip_length(const Page& page, DartId dart);

/// In a directed drawing, the least distance along the flow between the centres of an edge's vertices, or 0 if the edge
/// is level.
double least_advance(const Page& page, EdgeId edge);

/// What a side of a frame keeps free, around the origin.
Rect margin_of(const Page& page, GroupId group, Heading side);

/// Half the gap that a vertex of this extent keeps from its neighbours.
double halo_of(const Page& page, double extent);

}  // namespace fewlines
