// From cells in which the edges of a trunk overlap, to a track for each.
#pragma once

#include <functional>
#include <span>

#include "base/graph.hpp"
#include "engine/grid/tracks.hpp"
#include "engine/problem/placing.hpp"
#include "engine/route/intersections.hpp"

namespace fewlines {

/// For each dart, how far up or to the right of its vertex's grid line it runs.
using Tracks = IdVector<DartId, int>;

/// Grows clockwise along a side: an edge that turns sooner lies farther out.
constexpr int place_in_trunk(bool turns_right, int length) { return (turns_right ? 1 : -1) * ((1 << 30) - length); }
int place_in_trunk(std::span<const Point> route, bool at_source);

/// Whether two darts that leave a vertex on one side share a track.
using MayJoin = std::function<bool(const Drawing& cells, DartId, DartId)>;

/// No two edges of a trunk cross, a straight one has track 0, and opposite sides line up. With `centres_sides`, the
/// edges of each side lie evenly about track 0 instead, as far as straight ones allow; and of edges between the same
/// vertices that run side by side, the later one is on the right hand as seen from the earlier vertex. Edges may still
/// lack their routes. O(m log m).
TrackedDrawing fanned_out(const Graph& graph, Drawing cells, const MayJoin& may_join = {}, bool centres_sides = false,
                          const FieldPlaces& fields = {});

/// The edges on each side of a vertex trade their tracks until they have the order of their fields. They may then
/// cross. A straight one keeps its track. O(m log m).
void put_in_field_order(const Graph& graph, const Drawing& cells, const FieldPlaces& fields, Tracks& tracks);

/// The edges to the children of one vertex.
bool are_forking(const Graph& graph, const Drawing& cells, DartId one, DartId other);

/// On each axis, those of its darts, or else track 0.
Box span_of_tracks(const Graph& graph, const Drawing& cells, const Tracks& tracks, VertexId vertex);

TrackedDrawing on_tracks(const Graph& graph, Drawing cells, const Tracks& tracks);

/// The inverse of that.
Tracks tracks_in(const Graph& graph, const TrackedDrawing& drawing);

}  // namespace fewlines
