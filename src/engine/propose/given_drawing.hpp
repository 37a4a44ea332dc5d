// What the author of a fixed layout has drawn.
#pragma once

#include "engine/grid/drawing.hpp"
#include "engine/problem/problem.hpp"

namespace fewlines {

/// On the grid. Whole numbers keep their distances, unless those are as large as pixels; other numbers keep their
/// order. An edge holds its `via` alone, and a frame that is not given is a point. Throws InputError if a vertex has no
/// place. The end of an edge on a frame stands at its nearest `via`, or else apart from everything.
Drawing given_drawing(const Problem& problem, bool is_frozen);

/// From vertex to vertex through the `via`, with its bends alone. Empty unless each point is in line with the next.
std::vector<Point> route_in_line(Box source, std::vector<Point> via, Box target, bool is_loop);

/// Gives each edge with a `via` its whole route, with a bend between any two points that are not in line. It is empty
/// where the edge would have to turn back on itself. The vertices are points.
IdVector<EdgeId, std::vector<Point>> routes_through(const Problem& problem, const Drawing& given);

/// A route that ends near a frame, cut or carried on to end on it. Empty unless its end is in line with a side.
std::vector<Point> route_to_frame(std::vector<Point> route, Box frame, bool from_inside);

/// Widens the gaps of a drawing to those that are `given`, which it matches point for point wherever that has any.
void restore_distances(const Drawing& given, int vertices, Drawing& cells);

}  // namespace fewlines
