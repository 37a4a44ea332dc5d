// The colours and measures that all figures share.
#pragma once

#include "base/spots.hpp"
#include "figure/options.hpp"

namespace fewlines {

inline const Color white = rgb(0xFFFFFF);
/// For outlines and for edges when nothing is coloured.
inline const Color dark_ink = rgb(0x262626);
/// For edges that recede.
inline const Color gray_ink = rgb(0x858585);
/// For frames, and for their titles.
inline const Color pale_ink = rgb(0xC2C2C2);
inline const Color title_ink = rgb(0x5C5C5C);
/// For notes that could be taken for the labels of edges.
inline const Color note_ink = rgb(0xC44E00);

/// The text of an LNCS page, which stands in for a page that is not known.
inline constexpr Spot usual_page{122 * points_per_mm, 193 * points_per_mm};

/// The measures of the house style, in points.
struct Sizes {
  explicit Sizes(double font_size) : em(font_size) {}

  double em;
  double circle = 1.5 * em;  ///< the least diameter of a labelled vertex
  double dot = 0.56 * em;
  double outline = 0.09 * em;
  double edge = 0.07 * em;  ///< the width of an edge that recedes
  double line = 0.2 * em;   ///< the width of a coloured line
  double bold = 0.24 * em;
  double frame = 0.14 * em;
  double bend = 0.6 * em;          ///< the radius
  double hop = 0.4 * em;           ///< the radius; also half a gap
  double stub = 0.55 * em;         ///< the least that shows of an edge
  double track = 0.47 * em;        ///< between edges on one side of a vertex
  double arrow_track = 0.66 * em;  ///< likewise, where one has an arrowhead there
  double dot_track = 0.36 * em;    ///< likewise, at a dot
  double loop = 0.75 * em;         ///< how far a loop stands off its vertex, apart from an arrowhead
  double initial = 1.4 * em;       ///< the length of the arrow of an initial state
  double padding = 0.8 * em;       ///< on either side of a frame
  double label_gap = 0.2 * em;     ///< between a label and its owner
  double clearance = 0.36 * em;    ///< between strangers; larger, so that it is clear whose a label is
};

}  // namespace fewlines
