// The places that a label may take.
#pragma once

#include <vector>

#include "paper/labels/make_room.hpp"
#include "paper/page/marks.hpp"

namespace fewlines {

struct VertexSite {
  Box box;
  Spot shift;  ///< from the grid
  Spot wires;  ///< how far from its centre the ink of its vertical edges reaches, and that of its horizontal ones
  std::vector<Point> crowded = {};  ///< the sides that have an edge, and the corners that a loop goes round
};

/// The corners inside a frame, the upper left one first. Or else the side or the corner that is wished, and the corners
/// of that side for when an edge is in the way.
std::vector<LabelPlace> title_places(Box frame, std::optional<Point> wished, const Extent& extent, const Sizes& sizes);

/// The four sides of a vertex and its four corners, which edges never block. A side that the author asked for comes
/// first, and then the two corners next to it.
std::vector<LabelPlace> vertex_label_places(const Mark& mark, LabelSide side, const Extent& extent,
                                            const VertexSite& site, const Sizes& sizes);

/// Likewise for the arrow of an initial state, heading with the flow if possible. The offset of each place is its tail.
std::vector<LabelPlace> initial_arrow_places(const Mark& mark, const VertexSite& site, Heading flow,
                                             const Sizes& sizes);

struct EdgeSite {
  /// The part of a piece where a label may stand.
  struct Piece {
    Point from;
    Point to;
    Heading heading;
    Spot shift;  ///< of its middle, from the grid
    double half_width;
    bool prefers_low_side = false;  ///< even if the edge does not
    int blocked_sign = 0;           ///< of the side where another edge runs along
  };
  /// Where the edge leaves the vertex that its label keeps to.
  struct Start {
    VertexId vertex;
    Point at;
    Heading heading;
    Spot tip;  ///< from that place on the grid
    int piece;
    double half_width;  ///< of its ink there
  };
  std::vector<Piece> pieces;
  bool is_loop = false;
  bool prefers_low_side = false;  ///< below or to the left
  bool keeps_side = false;        ///< is worth some room, so that like labels take like sides
  std::optional<int> arch = {};   ///< a piece whose preferred side is worth much room
  std::optional<Start> start = {};
};

/// Both sides of an edge, near the middle of its longest pieces, or first of all near its start if that is given.
/// For a loop, the outside of its far pieces.
std::vector<LabelPlace> edge_label_places(const Extent& extent, LabelSide side, const EdgeSite& site,
                                          const Sizes& sizes);

}  // namespace fewlines
