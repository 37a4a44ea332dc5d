#pragma once

#include <array>
#include <vector>

#include "engine/grid/drawing.hpp"

namespace fewlines {

/// The columns, and the rows, on which a vertex, a bend or a side of a frame lies. Sorted.
using GridLines = std::array<std::vector<int>, 2>;
inline constexpr std::array grid_axes{&Point::x, &Point::y};

GridLines lines_through(const std::vector<Point>& points);

/// How many lines lie to the left of a point, and how many below it.
Point rank_among(const GridLines& lines, Point point);

/// Drops every other grid line, and multiplies the rest. O(n log n).
Drawing without_empty_lines(Drawing drawing, int factor = 1);

/// Its vertices as points, on the lines that those alone need.
IdVector<VertexId, Point> places_in(const Drawing& drawing);

/// How many empty lines are needed beside each grid line of a drawing that starts at (0, 0).
class Margins {
 public:
  explicit Margins(const Drawing& cells);

  int& beside(Point at, Heading side) { return lines_[index_of(side)][is_horizontal(side) ? at.x : at.y]; }
  /// Moves the grid lines apart. O(n).
  void open_in(Drawing& cells) const;

 private:
  std::array<std::vector<int>, 4> lines_;
};

/// A route whose vertices have moved, with its first and last pieces. Empty if that changes its shape.
std::vector<Point> with_ends(std::vector<Point> route, Point from, Point to);

}  // namespace fewlines
