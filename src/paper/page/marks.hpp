// The outline and the label of each vertex, before anything has a place.
#pragma once

#include <optional>

#include <map>
#include "engine/grid/drawing.hpp"
#include "paper/page/fields.hpp"
#include "paper/scene/scene_builder.hpp"

namespace fewlines {

/// The size of a bar is what it adds to the span of its grid points.
struct Mark : Silhouette {
  Outline outline = Outline::circle;
  double rim = 0;       ///< how far the ink reaches beyond the size
  double baseline = 0;  ///< as in Paint
  std::optional<SizedLabel> label;
  HeapOptional<SizedField> fields;  ///< its label then has their room, and no text
  LabelSide side = LabelSide::inside;
  bool visible = true;
  bool is_junction = false;
  bool is_pill = false;    ///< though its label would fit a circle
  bool is_circle = false;  ///< though its label is a little long for one
  double filling = 0;      ///< the part of its width that only fills a layer

  bool holds_label() const { return label && side == LabelSide::inside; }
  /// Whether fields would reach its outline.
  bool is_filled_by_fields() const {
    return outline == Outline::box || outline == Outline::rounded || outline == Outline::none;
  }
  Spot outer_size() const { return size + Spot{2 * rim, 2 * rim}; }
  /// The outer edge of its ink.
  Silhouette inked() const { return {contour, outer_size(), radius > 0 ? radius + rim : 0}; }
  /// Of the label that it holds, around its centre.
  Rect label_rect() const;
};

struct Marks {
  IdVector<VertexId, Mark> of;
  double diameter = 0;  ///< shared by all circles with short labels
  double baseline = 0;  ///< shared by all labels of ordinary height
};

/// The members of each group that have no edges.
using LooseMembers = std::map<GroupId, std::vector<VertexId>>;

/// Those of a mark that has any, around its centre.
std::vector<PlacedField> fields_in(const Mark& mark);

/// Enlarges some fields of a mark, and the mark with them.
void widen_fields(const std::map<FieldId, Spot>& least, const Sizes& sizes, Mark& mark);

/// Each as large as its label needs. A vertex that is no point on the `grid` is a bar.
Marks marks_of(const Figure& figure, const Options& options, const Drawing& grid, LabelSizer& sizer);

/// Enlarges a mark, in its shape, until it takes edges that run as far as `tracks` from its centre.
void make_room_for_tracks(Mark& mark, Spot tracks, const Sizes& sizes);

/// Enlarges each mark until it takes as much room as the other one of its vertex, if that has another outline.
void make_room_for_outlines(const Marks& others, Marks& marks);

/// Enlarges the marks to the sizes that the author gave.
void give_least_sizes(const Figure& figure, const Sizes& sizes, Marks& marks);

/// What things of these sizes and looks must grow to, for their `width` and `height`.
std::vector<Spot> least_sizes(std::vector<Spot> own, const std::vector<Appearance>& looks, double font_size);

/// Makes all circles as large as the largest, unless that one is much larger, or above `largest`.
void share_largest_diameter(double largest, Marks& marks);

}  // namespace fewlines
