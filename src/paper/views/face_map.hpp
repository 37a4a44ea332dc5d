#pragma once

#include <vector>

#include "base/spots.hpp"
#include "engine/grid/drawing.hpp"

namespace fewlines {

using RegionId = Id<struct RegionTag>;

/// A drawing without boxes on a finer grid of cells, to find its faces and ways through them.
/// The cell of the grid point p is p * fineness. Time and memory are linear in the area.
class FaceMap {
 public:
  static constexpr int fineness = 8;
  static constexpr RegionId outside{0};

  FaceMap(const Drawing& drawing, Point far_corner);

  /// The cells along which the outer face ends.
  Box frame() const { return frame_; }
  int face_count() const { return centers_.size(); }
  /// None on an edge or a vertex.
  RegionId face_at(Point cell) const { return cell_at(cell).face; }
  /// A roomy cell of an inner face.
  Point center(RegionId face) const { return centers_[face]; }

  /// A route with few corners from a cell of the drawing to the centre of the face that lies in the direction `way`,
  /// or to the frame. It leaves within the angle of `quarters` right angles that `way` halves.
  std::vector<Point> route(Point from, Point way, int quarters) const;

 private:
  struct Cell {
    RegionId face;
    int clearance = -1;  ///< steps to the nearest cell of the drawing
    int distance = -1;   ///< the cost of the way to the centre of the face
    Point next;          ///< the next cell on that way
  };

  bool holds(Point cell) const { return including(frame_, cell) == frame_; }
  bool on_frame(Point cell) const;
  int position(Point cell) const { return (cell.y - frame_.low.y) * (frame_.width() + 1) + cell.x - frame_.low.x; }
  Cell& cell_at(Point cell) { return cells_[position(cell)]; }
  const Cell& cell_at(Point cell) const { return cells_[position(cell)]; }

  void measure_clearance(const Drawing& drawing);
  void flood(Point seed);
  void find_ways();
  bool sees(Point from, Point to, RegionId face) const;

  Box frame_;
  std::vector<Cell> cells_;
  IdVector<RegionId, Point> centers_;
};

inline Spot spot_of(Point point) { return {static_cast<double>(point.x), static_cast<double>(point.y)}; }

}  // namespace fewlines
