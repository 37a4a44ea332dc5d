#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// The groups of the first row or column that holds this one. Empty if there is none.
std::vector<GroupId> lanes_beside(const Figure& figure, GroupId group);

/// Unset if the title may take any corner. Those of lanes take one place: the first that is wished, or the upper left.
std::optional<Point> title_side_of(const Figure& figure, GroupId group);

/// With its text, its colour and its owner, but no place yet. Nothing if the figure shows none in this role.
std::optional<Annotation> annotation_for(Role role, const Figure& figure, const Marks& marks, LabelSizer& sizer);

}  // namespace fewlines
