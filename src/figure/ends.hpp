// Edges that end at a field or on a frame.
#pragma once

#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

/// The vertex at which a dart starts.
VertexId origin_of(const Figure& figure, DartId dart);

/// Whether a dart starts on a frame, and runs to something within it.
bool runs_inwards(const Figure& figure, DartId dart);

/// Where arrows run between things in this group, if it or a group around it says so.
std::optional<Heading> flow_in(const Figure& figure, GroupId group);

/// Likewise for the innermost group that holds both ends.
std::optional<Heading> own_flow_of(const Figure& figure, EdgeId edge);

/// One for each dart that starts at a field.
std::vector<Placing> field_placings(const Figure& figure);

/// Without those that only stand for the end of an edge on a frame, which come last.
int shown_vertex_count(const Figure& figure);

}  // namespace fewlines
