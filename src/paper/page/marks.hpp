// The outline and the label of each vertex, before anything has a place.
#pragma once

#include <optional>

#include "engine/grid/drawing.hpp"
#include "paper/scene/scene_builder.hpp"

namespace fewlines {

struct Mark {
  Outline outline = Outline::circle;
  Contour contour = Contour::circle;
  Spot size;  ///< for a box, what it adds to the span of its grid points
  double radius = 0;
  double rim = 0;       ///< how far the ink reaches beyond the size
  double baseline = 0;  ///< as in Paint
  std::optional<Text> label;
  Extent extent;  ///< of the label
  LabelSide side = LabelSide::inside;
  bool visible = true;

  bool holds_label() const { return label && side == LabelSide::inside; }
  Spot outer_size() const { return size + Spot{2 * rim, 2 * rim}; }
};

struct Marks {
  IdVector<VertexId, Mark> of;
  double diameter = 0;  ///< shared by all circles with short labels
  double baseline = 0;  ///< shared by all labels of ordinary height
};

Marks marks_of(const Figure& figure, const Options& options, const Drawing& drawing, const Sizes& sizes,
               TextMetrics& metrics);

/// The label of a vertex, or else its name as the options show it. Nothing if that is empty.
std::optional<Text> label_of(const Vertex& vertex, const Appearance& appearance, const Options& options);

}  // namespace fewlines
