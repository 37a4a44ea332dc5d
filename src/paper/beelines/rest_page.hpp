#pragma once

#include <array>
#include "paper/page/page.hpp"

namespace fewlines {

/// The figure without its beelines. It has no wishes and no steps.
Figure rest_of(const Figure& figure, const Beelines& beelines);

/// The vertices by whose positions the `via` of a beeline is carried along. An end on a frame has no position, so
/// another vertex stands in for it.
std::array<VertexId, 2> ends_with_positions(const Figure& figure, const Edge& edge);

/// Gives `page`, which has all the marks, what the figure without its beelines would have with these options.
void place_rest(const Options& options, TextMetrics& metrics, const Reserve& reserve, Page& page);

}  // namespace fewlines
