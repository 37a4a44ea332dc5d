// What keeps its distance while one axis of a page is squeezed.
#pragma once

#include "paper/page/wires.hpp"

namespace fewlines {

/// Numbers the spots of a page that may move: vertices, the points of the routes, the corners of frames, annotations.
struct HandleNumbers {
  IdVector<EdgeId, int> first_of_edge;
  int first_frame = 0;
  int first_annotation = 0;

  /// That of its upper right corner is the next.
  int low_corner(GroupId group) const { return first_frame + 2 * group.index; }
};

/// With the axis of `way` as x.
constexpr Rect upright(Rect rect, Heading way) {
  return {{rect.low.*along(way), rect.low.*across(way)}, {rect.high.*along(way), rect.high.*across(way)}};
}

bool runs_along(const Page& page, EdgeId edge, int piece, Heading way);

/// Its rectangle is upright.
struct Solid {
  enum class Kind { vertex, wire, loop, tip, annotation, frame };
  Kind kind;
  int handle;
  Rect rect;
  Spot halo;  ///< its share of the distance to a vertex or a wire
  EdgeId edge = {};
  bool ends_on_frame = false;  ///< so that what lies behind the frame is not in its way
  bool may_graze = false;      ///< a wire that passes close by a vertex if it is then level with its field
};

/// Wires keep `wire_room` on either side.
std::vector<Solid> solids_of(const Page& page, const IdVector<EdgeId, Wire>& wires, const HandleNumbers& handles,
                             Heading way, double wire_room);

/// The distance to keep along the axis, from things that are nearer than the second one across it.
Spot distance_between(const Solid& a, const Solid& b, const Sizes& sizes);

}  // namespace fewlines
