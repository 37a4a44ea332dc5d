#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// With its text, its colour and its owner, but no place yet. Nothing if the figure shows none in this role.
std::optional<Annotation> annotation_for(Role role, const Figure& figure, const Marks& marks, LabelSizer& sizer);

}  // namespace fewlines
