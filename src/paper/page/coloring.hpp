// Which lines are coloured, and with what.
#pragma once

#include <vector>

#include "engine/layout/layout.hpp"
#include "engine/route/intersections.hpp"
#include "figure/figure.hpp"
#include "paper/scene/scene.hpp"

namespace fewlines {

using LineId = Id<struct LineTag>;
using PenId = Id<struct PenTag>;

struct Pen {
  Color color;
  double weight = 1;  ///< times the usual width of a line
  Dash dash = Dash::solid;
};

struct ColoredLine {
  std::vector<VertexId> vertices;  ///< in order along the line
  bool horizontal = true;
  PenId pen = {};
};

struct LineColors {
  IdVector<PenId, Pen> pens;
  IdVector<LineId, ColoredLine> lines;
  IdVector<VertexId, LineId> of_vertex;  ///< one of its lines, or none
  IdVector<EdgeId, std::vector<LineId>> of_piece;
};

/// Colours the covering lines or all segments, and the lines that the author wished for.
/// Each line has a pen of its own while they last. After that, lines that touch or cross still differ, given two pens
/// and no box; and lines that an edge joins differ where they can.
LineColors color_lines(const Figure& figure, const Options& options, const LaidOut& laid_out,
                       const std::vector<PieceCrossing>& crossings);

}  // namespace fewlines
