// The sizes and places of the fields of a vertex.
#pragma once

#include <vector>

#include <map>
#include "base/spots.hpp"
#include "paper/page/label_sizer.hpp"
#include "paper/scene/house_style.hpp"

namespace fewlines {

struct SizedField {
  Field look;  ///< without its rows
  SizedLabel label = {};
  std::vector<SizedField> parts = {};
  std::vector<double> widths = {};  ///< of the columns and rows of its parts
  std::vector<double> heights = {};
  Spot margin = {};  ///< on each side of the label or the parts
  Spot size = {};    ///< the least
  int column = 0;    ///< in the field around it
  int row = 0;
};

/// Each column and row as small as its fields allow, by the rules of tables in HTML.
SizedField sized_fields(const Field& whole, const Sizes& sizes, LabelSizer& sizer);

/// With some of its fields larger, and the rows and columns that hold those.
SizedField widened(SizedField whole, const std::map<FieldId, Spot>& least);

struct PlacedField {
  const SizedField* field;
  Rect room;
  double beyond = 0;  ///< the margin of its table on either hand, which lines of text have

  Rect text_room() const;
  Rect whole_room() const { return {room.low - Spot{beyond, 0}, room.high + Spot{beyond, 0}}; }
};
/// All fields in the order of their ids, stretched to fill `room`.
std::vector<PlacedField> placed_fields(const SizedField& whole, Rect room);

}  // namespace fewlines
