// One drawing, measured: all that is known of it before anything is drawn.
#pragma once

#include "paper/labels/make_room.hpp"
#include "paper/page/coloring.hpp"
#include "paper/page/marks.hpp"

namespace fewlines {

struct PlacedLabel {
  Text text;
  std::optional<Color> color;
  LabelPlace place = {};
};

struct Page {
  const Figure& figure;
  const Options& options;
  const LaidOut& laid_out;
  Point far_corner;  ///< of the grid, which starts at (0, 0)
  std::vector<PieceCrossing> crossings;
  LineColors colors;
  Marks marks;
  Ruler ruler;
  double bend_radius = 0;
  std::vector<PlacedLabel> labels = {};  ///< all but those inside a vertex

  /// Of a vertex on paper, without its rim.
  Rect outline(VertexId vertex) const;
  /// The room that vertices, edges and labels take.
  Rect bounds() const;
};

/// The grid step is `options.unit`, or the least that leaves room for the smallest vertices.
Page page_of(const Figure& figure, const Options& options, const LaidOut& laid_out, TextMetrics& metrics);

}  // namespace fewlines
