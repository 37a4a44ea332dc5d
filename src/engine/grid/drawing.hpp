#pragma once

#include <algorithm>
#include <vector>

#include "base/geometry.hpp"
#include "base/id.hpp"

namespace fewlines {

/// An orthogonal drawing on the integer grid.
struct Drawing {
  IdVector<VertexId, Box> vertices;            ///< a point, unless the degree is above 4
  IdVector<EdgeId, std::vector<Point>> edges;  ///< from source to target through the bends alone
  std::vector<Point> crossings = {};           ///< only of a finished drawing
  IdVector<GroupId, Box> frames = {};          ///< on grid lines that nothing runs along
};

/// The part of an edge between the points `index` and `index + 1` of its route.
struct EdgePiece {
  EdgeId edge;
  int index = 0;
  auto operator<=>(const EdgePiece&) const = default;
};

/// Applies `map` to every point of a drawing.
template <class Map>
void move_points(Drawing& drawing, Map map) {
  for (Box& box : drawing.vertices) box = spanning(map(box.low), map(box.high));
  for (std::vector<Point>& route : drawing.edges) std::ranges::transform(route, route.begin(), map);
  for (Box& frame : drawing.frames) frame = spanning(map(frame.low), map(frame.high));
  std::ranges::transform(drawing.crossings, drawing.crossings.begin(), map);
}

/// The way in which a dart leaves its vertex, and the point where it does.
Heading heading_of(const Drawing& drawing, DartId dart);
Point port_of(const Drawing& drawing, DartId dart);
/// How far a dart runs before it bends or ends.
int first_length(const Drawing& drawing, DartId dart);

/// Spans all vertices and bends.
Box graph_bounds_of(const Drawing& drawing);
/// And the frames too.
Box bounds_of(const Drawing& drawing);
int bend_count(const Drawing& drawing);
long long total_length(const Drawing& drawing);

/// Mirrors left and right if asked, turns counter-clockwise, and moves the lower left corner to `corner`.
Drawing placed(Drawing drawing, bool mirror, int quarter_turns, Point corner = {});

}  // namespace fewlines
