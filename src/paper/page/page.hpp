// One drawing with its real lengths: what the picture holds, and where.
#pragma once

#include <map>

#include <set>
#include "base/spline.hpp"
#include "engine/route/intersections.hpp"
#include "paper/labels/make_room.hpp"
#include "paper/page/coloring.hpp"
#include "paper/page/ports.hpp"

namespace fewlines {

/// Whose an annotation is.
struct Role {
  enum class Kind { initial_arrow, vertex_label, note, edge_label, end_label, title, face_label };
  Kind kind;
  int owner;  ///< the index of the vertex, the edge, the dart, the group or the wish
};

/// What stands beside something or in it: a label, or the arrow of an initial state.
struct Annotation {
  Role role;
  std::optional<SizedLabel> label;  ///< unset for the arrow, which starts at `site + place.offset`
  std::optional<Color> color;
  VertexId vertex;  ///< that it moves with; unset if it slides along an edge, or belongs to a frame or a face
  EdgeId edge = {};
  LabelPlace place = {};
  Spot site = {};  ///< on paper

  Rect room() const { return place.body.reach + site; }
};

/// Where an edge ends that does not reach its field at the outline.
struct FieldEnd {
  std::optional<double> depth = {};  ///< from the centre of the vertex, on the axis of the edge
  bool has_dot = false;
};

struct Page {
  const Figure& figure;
  const Options& options;
  const LaidOut& laid_out;
  Point far_corner;  ///< of the grid, which starts at (0, 0)
  std::vector<PieceCrossing> crossings;
  LineColors colors;
  Marks marks;
  Ruler ruler;  ///< the rows and columns; things leave them only where no option shows the grid
  double bend_radius = 0;
  EndLabels end_labels = {};
  Positions at = {};
  std::vector<Annotation> annotations = {};
  Warnings warnings = {};
  bool has_edge_labels = false;                ///< at any step
  std::map<EdgeId, EdgeId> partners = {};      ///< of the edges that run side by side in pairs
  IdVector<GroupId, Spot> frame_margins = {};  ///< kept free around each frame, which grows into them at the end
  std::map<DartId, FieldEnd> field_ends = {};
  std::set<VertexId> lined_up = {};  ///< the tables whose neighbours fit beside their fields
  LooseMembers loose_members = {};
  /// Whether vertices look best in line by their centres. They do not among fields, ends on frames and lanes.
  bool centres_count = true;

  std::map<EdgeId, Spline> curves = {};  ///< of the beelines, whose routes follow them

  /// On the axis that a row or a column has after `rotate`.
  Heading way_of(const Placing& lineup) const { return turned_right(lineup.way(), -options.rotate); }
  /// The group on whose frame a dart starts, if it does.
  GroupId frame_at(DartId dart) const;

  /// Whether one edge gives way there, by a gap or a hop. Unless the author chose, it does where it would otherwise
  /// seem to join a bundle.
  bool breaks_at(const PieceCrossing& crossing) const {
    if (options.crossings == CrossingStyle::gap || options.crossings == CrossingStyle::hop) return true;
    return !options.crossings_are_given && options.shows_structure() &&
           (laid_out.bundle_of(crossing.horizontal.edge) || laid_out.bundle_of(crossing.vertical.edge));
  }
  /// Of a vertex, without its rim.
  Rect outline(VertexId vertex) const;
  /// Where a dart starts to show, or else where it passes the outline.
  Spot visible_end(DartId dart, bool at_outline = false) const;
  /// From end to end, point for point like its route on the grid.
  std::vector<Spot> visible_route(EdgeId edge) const;
  Spot spot_of(const PieceCrossing& crossing) const;
  /// The room that vertices, edges, frames and annotations take.
  Rect bounds() const;
  void move_by(Spot shift);
};

/// What else must have room on a page, since it stands there at another step.
struct Reserve {
  AlternateLabels labels = {};
  std::vector<const Figure*> reshaped = {};  ///< the steps where some vertex has another outline
};

/// For a drawing without beelines. Sizes the vertices, spaces their ports, places the labels, and gives everything a
/// position with no overlap. The grid step is `options.unit`, or the least that leaves room for the smallest vertices.
Page grid_page_of(const Figure& figure, const Options& options, const LaidOut& laid_out, TextMetrics& metrics,
                  const Reserve& reserve = {});

}  // namespace fewlines
