// The faces that the author shades or names.
#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// Places in the face, the most central first.
std::vector<LabelPlace> face_label_places(const Drawing& grid, const Wish& face, const Extent& extent,
                                          const Sizes& sizes);

/// Moves each label of a face to where it is farthest from all around it. O(n) for each.
void centre_face_labels(Page& page);

/// Some spots in a face on paper, the farthest from its edges first. There is at least one.
std::vector<Spot> spots_in_face(const Page& page, const Wish& face);

/// The polygon along the middle of the edges of a face, with their rounded bends cut off.
std::vector<Spot> face_outline(const Page& page, const Wish& face);

}  // namespace fewlines
