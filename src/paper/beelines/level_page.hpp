#pragma once

#include "engine/straight/level_spacing.hpp"
#include "paper/beelines/curves.hpp"

namespace fewlines {

/// Gives the vertices of a drawing in levels their places on paper. Rows keep their proportions, unless vertices differ
/// so much in width that spacing them anew saves room. Only the drawing is asked, so a frozen figure gets the same
/// page.
class LevelPage {
 public:
  /// The page has its marks.
  LevelPage(const Page& page, const std::vector<Annotation>& annotations);

  /// Stretched by these factors. Returns the length of a grid step, and where the long edges have room.
  std::pair<Spot, Passes> place(Spot growth, Page& page) const;

 private:
  void read_levels(const Page& page);
  LevelRoom room_for(const Page& page, const std::vector<Annotation>& annotations);
  void spread(const Page& page, const LevelRoom& room);

  /// Long vertices along the flow would otherwise leave the edges between them nearly parallel.
  double widening_for(const Page& page) const;

  Heading flow_;
  Heading reading_;
  LevelGraph levelled_;
  ItemPlaces x_;
  IdVector<VertexId, Blob> shapes_;  ///< with x along the rows
  double step_ = 0;
  double widening_ = 1;
  double least_free_ = 0;  ///< between two levels
  bool keeps_slopes_ = false;
};

}  // namespace fewlines
